package builtin_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/builtin"
)

func sheetOf(name, text string) builtin.Sheet {
	sheet := builtin.Sheet{Name: name}
	for line := range strings.SplitSeq(text, "\n") {
		sheet.Rows = append(sheet.Rows, strings.Split(line, ","))
	}
	return sheet
}

// trips has 37 cells. Two vans and one trip for each driver leave out Farm and Pool.
func trips() []builtin.Sheet {
	return []builtin.Sheet{
		sheetOf("Trips: May", "\nID,Vehicle,Driver,Start,End,Weight,,\nZoo,Van,Kim,9:00,12:00,5\nFarm,Van,Kim,14:00,15:00,3\nPark,Van,Lee,10:00,13:00,2\nPool,Van,Sam,11:00,12:00,1"),
		sheetOf("Resources", "Resource,Capacity\nVan,2"),
		sheetOf("Rules", "At most,Driver,1"),
	}
}

func TestSheetsThatAreHandedInGetTheWholeReadingAndACopy(t *testing.T) {
	for name, c := range map[string]struct {
		sheets []builtin.Sheet
		chosen string
	}{
		"a workbook":          {trips(), "Zoo Park"},
		"a grid with no name": {[]builtin.Sheet{sheetOf("", crowdedGrid)}, "B2 D2 C3"},
		"bad bytes":           {[]builtin.Sheet{sheetOf("\xff", "ID,Room,Start,End\nA\xff,Hall,9:00,10:00")}, "A\uFFFD"},
	} {
		t.Run(name, func(t *testing.T) {
			problem, err := builtin.ReadSheets(c.sheets, formats.ReadOptions{})
			if err != nil {
				t.Fatal(err)
			}
			plan := mustPlan(t, problem)
			if got := chosenIDs(plan); got != c.chosen {
				t.Fatalf("%s are chosen, want %s", got, c.chosen)
			}
			for _, format := range []string{"csv", "xlsx"} {
				again := mustPlan(t, mustRead(t, "copy."+format, writePlan(t, format, plan), formats.Mapping{}))
				if !again.Replanned || changesOf(again) != "" || spellBookings(again) != spellBookings(plan) {
					t.Errorf("the %s copy has the changes %q, and books\n%s", format, changesOf(again), spellBookings(again))
				}
			}
		})
	}
}

func TestSheetsThatAreHandedInAreHeldToTheLimits(t *testing.T) {
	for name, limits := range map[string]formats.Limits{"rows": {Rows: 4}, "columns": {Columns: 5}, "cells": {Cells: 36}} {
		_, err := builtin.ReadSheets(trips(), formats.ReadOptions{Limits: limits})
		if passed, isLimit := errors.AsType[*formats.LimitError](err); !isLimit || passed.Limit != name {
			t.Errorf("too many %s give %v", name, err)
		}
	}
	if _, err := builtin.ReadSheets(trips(), formats.ReadOptions{Limits: formats.Limits{Rows: 5, Columns: 6, Cells: 37}}); err != nil {
		t.Errorf("at the limits: %v", err)
	}
}

func TestSheetsThatAreHandedInCanLeaveTheModelUnbuilt(t *testing.T) {
	for _, isLazy := range []bool{true, false} {
		problem, err := builtin.ReadSheets(trips()[:2], formats.ReadOptions{LazyModel: isLazy})
		if err != nil || (problem.Model == nil) != isLazy {
			t.Errorf("LazyModel %v gives %+v, %v", isLazy, problem, err)
		}
	}
}

func TestSheetsThatAreHandedInRaiseQuestionsAndFaults(t *testing.T) {
	week := []builtin.Sheet{sheetOf("Week", "\nID,Room,Start,End\nA,Hall,9:00,10:00\nB,Hall,soon,10:00\nC,Hall,11:00,12:00")}
	_, err := builtin.ReadSheets(week, formats.ReadOptions{})
	failure, isListed := errors.AsType[*formats.Error](err)
	if !isListed || failure.Faults[0].Sheet != "Week" || failure.Faults[0].Cell != "C4" || len(failure.Questions) != 1 {
		t.Fatalf("got %#v", err)
	}
	if _, err := builtin.ReadSheets(week, formats.ReadOptions{Mapping: failure.Questions[0].Choices[0].Mapping}); err != nil {
		t.Errorf("with the answer: %v", err)
	}
	for _, empty := range [][]builtin.Sheet{nil, {sheetOf("Week", ",\n")}, {sheetOf("Week", " ")}} {
		if _, err := builtin.ReadSheets(empty, formats.ReadOptions{}); err == nil {
			t.Errorf("%q is read", empty)
		}
	}
}
