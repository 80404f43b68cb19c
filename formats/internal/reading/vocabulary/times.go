package vocabulary

// Words for when a request takes place.
var (
	Start = Of(`start, starts, starting, begin, begins, beginning, from, check in, checkin, pickup, pick up, kickoff,
		kick off, beginn, anfang, von, ab, startzeit, anfangszeit, startdatum, anreise, debut, du, inicio, desde, comienzo,
		entrada, =ini, comeco, inizio, =dalle, =dal, aanvang, vanaf, börjar, starttid, =från, =fra, alku, alkaa, =od, początek,
		rozpoczęcie, rozpoczęcia, začátek, začiatok, početak, kezdés, kezdete, început, έναρξη, başlangıç, başlama, mulai,
		начало, начала, =с, початок, початку, بداية, بدء, =من, प्रारंभ, आरंभ, शुरू, เริ่ม, เริ่มต้น, bắt đầu, 開始, 开始, 起始, チェックイン,
		入住, 시작, anstoß, anpfiff`)
	End = Of(`end, ends, ending, finish, finishes, stop, to, until, till, check out, checkout, return, drop off,
		dropoff, ende, bis, endzeit, enddatum, schluss, abreise, fin, au, hasta, final, salida, fim, ate, termino, saida, =fine,
		=alle, =termine, einde, =eind, =tot, =slut, =slutt, slutar, sluttid, =til, loppu, päättyy, =do, godzina do, data do,
		čas do, koniec, zakończenie, zakończenia, konec, =kraj, završetak, vége, befejezés, sfârșit, λήξη, bitiş, selesai,
		berakhir, конец, окончание, окончания, =до, =по, кінець, закінчення, نهاية, انتهاء, =إلى, समाप्ति, समाप्त, สิ้นสุด,
		kết thúc, 終了, 结束, 結束, チェックアウト, 退房, 종료`)
	// Journey has the words that start or end a span, depending on whether it is a stay or a trip.
	Journey = Of(`arrival, arrive, arrives, arr, departure, depart, departs, dep, ankunft, abfahrt, abflug, arrivee,
		llegada, chegada, partida, arrivo, partenza, aankomst, vertrek, ankomst, avgång, avgang, afgang, saapuminen, lähtö,
		przyjazd, odjazd, wyjazd, příjezd, odjezd, érkezés, indulás, varış, kalkış, kedatangan, keberangkatan, прибытие,
		отправление, заезд, выезд, прибуття, відправлення, وصول, مغادرة, आगमन, प्रस्थान, 到着, 出発, 到达, 出发, 도착, 출발`)
	Leaving = Of(`check out, checkout, departure, depart, departs, dep, abreise, salida, saida, partida, partenza, vertrek,
		avresa, afrejse, avreise, wyjazd, odjezd, çıkış, выезд, виїзд, مغادرة, チェックアウト, 退房, 체크아웃`)
	Time = Of(`time, times, when, slot, timeslot, schedule, hour, hours, datetime, zeit, uhrzeit, zeitraum, heure,
		horaire, creneau, hora, horario, =ora, orario, tijd, tijdstip, =tid, tidspunkt, klockan, aika, kello, =klo, godzina,
		godziny, godz, czas, čas, idő, időpont, vrijeme, ώρα, saat, saati, zaman, waktu, =jam, pukul, время, час, وقت, ساعة, समय,
		เวลา, giờ, thời gian, 時間, 時刻, 日時, 时间, 时段, 시간, 시각, 일시`)
	Duration = Of(`duration, length, dur, minutes, mins, min, hours, hrs, nights, dauer, lange, minuten, stunden, duree,
		duracion, minutos, horas, duracao, durata, duur, längd, varaktighet, varighed, varighet, kesto, czas trwania, trvání,
		délka, időtartam, trajanje, διάρκεια, süre, süresi, durasi, длительность, продолжительность, продолж, тривалість, مدة, अवधि,
		ระยะเวลา, thời lượng, 所要時間, 时长, 時長, 소요시간`)
	Date = Of(`date, day, datum, tag, termin, jour, fecha, dia, data, giorno, dag, dato, päivä, päivämäärä, pvm, dzień,
		=den, =nap, ημερομηνία, tarih, tarihi, =gün, tanggal, tarikh, дата, день, تاريخ, يوم, तारीख, दिनांक, तिथि, วันที่, ngày,
		日付, 日程, 年月日, 月日, 日, 日期, 날짜, 일자`)
	Days = Of(`days, day, weekday, weekdays, pattern, meets, wochentag, wochentage, tag, tage, jour, jours, dia, dias,
		giorno, giorni, dag, dagen, dagar, weekdag, veckodag, ugedag, ukedag, viikonpäivä, päivä, dzień, dni, =den, =nap, =zi,
		ziua, =dan, ημέρα, =gün, günler, hari, день, дни, дні, يوم, أيام, दिन, वार, วัน, thứ, 曜日, 星期, 周几, 요일`)
	Past = Of(`birth, dob, born, created, submitted, received, updated, modified, entered, requested, booked, referral,
		geburtsdatum, erstellt, naissance, nacimiento, nascimento, buchungsdatum, bestelldatum, erstelldatum, anmeldedatum,
		nascita, creato, geboortedatum, aangemaakt, födelsedatum, skapad, oprettet, opprettet, urodzenia, utworzenia, narození,
		doğum, lahir, рождения, создания, народження, створення, ميلاد, जन्म, วันเกิด, ngày sinh, 生年月日, 申込日, 申請日, 作成, 更新, 出生, 创建,
		提交, 생년월일, 신청일, 등록일`)
	// Stamps say when a form or a database wrote the row.
	Stamps = Of(`timestamp, time stamp, created, creation, submitted, submission, modified, updated, edited, inserted,
		entered, logged, received, registered, booked on, booked at, date booked, requested on, date added, completion time,
		dtstamp, zeitstempel, erstellt, geändert, eingereicht, horodateur, horodatage, créé, modifié, marca temporal, creado,
		modificado, carimbo, criado, informazioni cronologiche, creato, tijdstempel, aangemaakt, gewijzigd, tidsstämpel,
		tidsstempel, tidsmerke, aikaleima, sygnatura czasowa, časová značka, időbélyeg, zaman damgası, cap waktu,
		отметка времени, создано, изменено, позначка часу, طابع زمني, टाइमस्टैम्प, ประทับเวลา, dấu thời gian, タイムスタンプ, 作成, 更新,
		时间戳, 時間戳記, 创建, 提交, 修改, 타임스탬프, 등록일, 수정`)
	Week = Of(`week, woche, kw, semaine, semana, settimana, vecka, =uge, =uke, viikko, tydzień, týden, hafta, minggu ke,
		неделя, тиждень, أسبوع, सप्ताह, สัปดาห์, tuần, 週, 周次, 주차`)
	Period = Of(`slot, timeslot, period, session, block, stunde, creneau, periode, periodo, franja, lesuur, lektion,
		oppitunti, lekcja, hodina, ders saati, jam ke, sesi, пара, урок, حصة, कालांश, คาบ, tiết, 時限, 节次, 節次, 교시`)
	Scope = Of(`term, semester, site, campus, standort, semestre, trimestre, sede, semestr, lukukausi, félév, dönem,
		семестр, ภาคเรียน, học kỳ, 学期, 學期, 학기`)
	// Semester may count the stages of study, which run side by side.
	Semester = Of(`semester, semestre, semestr, félév, семестр, học kỳ`)
	Earliest = Of(`earliest, not before, available start, available from, window start, fruhestens, fruhester, fruheste,
		plus tot, mas temprano, mais cedo, al più presto, vroegste, tidigast, tidligst, aikaisintaan, najwcześniej, nejdříve,
		en erken, paling awal, не ранее, не раніше, 最早`)
	Latest = Of(`latest, deadline, not after, available finish, available end, available until, available to, window end,
		spatestens, spatestes, spatester, plus tard, mas tarde, mais tarde, al più tardi, scadenza, uiterlijk, senast, senest,
		viimeistään, najpóźniej, nejpozději, en geç, paling lambat, не позднее, не пізніше, 締切, 最晚, 最迟, 마감`)
	// Filler may stand beside a word without changing its role: "Start time".
	Filler = Of(`time, zeit, heure, hora, de, d, do, da, of, the, at, date, datum, fecha, data, h, min, hh, mm, ora,
		orario, di, tijd, tid, dato, aika, godzina, czas, čas, saat, saati, tarihi, waktu, jam, tanggal, время, дата, час, وقت,
		تاريخ, समय, เวลา, giờ, 時間, 時刻, 日時, 日, 时间, 日期, 시간, 시각, 일시`)
)
