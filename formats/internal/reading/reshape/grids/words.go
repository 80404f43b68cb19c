package grids

import (
	"slices"
	"strings"
	"unicode"

	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

func plainSet(list string) vocabulary.Set { return vocabulary.Set(value.Set(value.Plain(list))) }

var (
	freeWords = plainSet(`off, day off, d/o, rdo, off day, rest, rest day, free, closed, vacant, empty, none, available, unavailable, not available,
		x, nan, null, nil, 0, false, frei, geschlossen, ruhetag, libre, repos, ferme, cerrado, descanso, franco, livre, folga, fechado, libero, riposo, chiuso,
		vrij, gesloten, wolne, volno, ledig, fri, stängt, vapaa, szabad, liber, boş, kapalı, libur, kosong, выходной, свободно, вихідний, 休, 休み, 休息, 휴무`)
	// answerWords fill a table of availability or attendance.
	answerWords = plainSet("ok, maybe, if need be, busy, present, absent, preferred, o, v, ○, ×, △, ✗, ✘, high, medium, low")

	periodWords = plainSet(`period, p, per, slot, block, session, lesson, hour, lecture, week, wk, stunde, std, woche, kw, periode, creneau, semaine, periodo, hora, semana,
		ora, lekcja, uur, tiet, jam, ders, пара, урок, 限, 교시`)
	ordinalEndings = plainSet("st, nd, rd, th, e, er, eme, a, o, ª, º, я, 第")
	romanNumerals  = plainSet("i, ii, iii, iv, v, vi, vii, viii, ix")
	partsOfDay     = plainSet(`am, pm, morning, afternoon, evening, night, vormittag, nachmittag, abend, nacht, matin, apres-midi, soir, nuit,
		manana, tarde, noche, manha, noite, mattina, pomeriggio, sera, ochtend, middag, avond, утро, вечер, 午前, 午後, 上午, 下午`)

	// placeWords can be a room's whole name, or part of it.
	placeWords = plainSet(`hall, studio, lab, theatre, theater, auditorium, gym, library, stage, lounge, foyer, lobby, chapel, garden, pool, arena, ballroom, boardroom,
		gallery, cafe, atrium, annex, loft, attic, cellar, basement, terrace, tent, kitchen, main, north, south, east, west, upstairs, downstairs, red, green, blue, yellow,
		halle, buhne, foyer, amphi, scene, auditorio, escenario, palco, teatro`)
	// siteWords name a place together with another word or a number.
	siteWords  = plainSet("room, rm, track, court, field, pitch, lane, rink, table, space, raum, saal, platz, salle, sala, salon, aula, zaal, sal, зал, аудитория")
	venueWords = plainSet("venue, location, classroom")
	// fieldWords head the columns of a list.
	fieldWords = plainSet(`activity, session, talk, details, detail, what, who, where, host, organiser, organizer, author, authors, presenters, abstract, summary, agenda, item,
		program, programme, film, movie, show, artist, band, act, club, group, level, format, language, link, url, place, address, city, opponent, result, player, client, customer,
		owner, lead, leader, chair, moderator, role, position, department, dept, remarks, remark, info, content, reading, readings, assignment, homework, due, module, unit, lesson,
		choice, option, origin, destination, thema, inhalt, fach, bemerkung, programm, activité, sujet, matiere, lieu, actividad, tema, materia, asignatura, lugar, evento,
		atividade, disciplina, attivita, titolo, luogo, activiteit, onderwerp, przedmiot, temat, kegiatan, предмет, тема, название, мероприятие, событие, место, 内容`)
	// detailWords head a column that describes the resource of its row.
	detailWords = plainSet("role, position, title, grade, department, dept, contract, hours, mobile, tel, skill, skills, remarks")
	noteWords   = plainSet("note, notes, nb, comment, comments, remarks, key, legend, notizen, bemerkung, bemerkungen, legende, remarques, notas, observaciones, leyenda")
	edgeWords   = plainSet("in, out, on, off")
)

// isFree reports whether a cell asks for nothing.
func isFree(text string) bool {
	return value.IsPlaceholder(text) || freeWords[strings.Trim(value.Plain(text), "-*()[]. ")] ||
		!strings.ContainsFunc(text, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsSymbol(r) })
}

func anyOf(words []string, sets ...vocabulary.Set) bool {
	return slices.ContainsFunc(sets, func(set vocabulary.Set) bool { return set.Fit(words) != vocabulary.NoFit })
}

func exactly(words []string, sets ...vocabulary.Set) bool {
	return slices.ContainsFunc(sets, func(set vocabulary.Set) bool { return set.Fit(words) == vocabulary.ExactFit })
}

// isAside reports whether a label heads totals or notes.
func isAside(text string) bool {
	words := value.Words(text)
	return len(words) > 0 && (vocabulary.Total[words[0]] || vocabulary.Total[words[len(words)-1]] || noteWords[words[0]])
}

func namesResource(text string) bool {
	word, _ := vocabulary.ResourceWord(value.Words(text))
	return word != ""
}

// namesTime reports whether a header is that of a list's times.
func namesTime(text string) bool {
	return !hasDigit(text) && exactly(value.Words(text), vocabulary.Start, vocabulary.End, vocabulary.Journey, vocabulary.Time, vocabulary.Date, vocabulary.Days, vocabulary.Duration)
}

func namesDay(text string) bool { return exactly(value.Words(text), vocabulary.Days, vocabulary.Week) }

// isEdge reports whether a header parts a day into its start and its end.
func isEdge(text string) bool {
	return exactly(value.Words(text), vocabulary.Start, vocabulary.End, edgeWords)
}

func hasDigit(text string) bool { return strings.ContainsFunc(text, unicode.IsDigit) }

func hasLetter(text string) bool { return strings.ContainsFunc(text, unicode.IsLetter) }

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }
