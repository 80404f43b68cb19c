package table

import (
	"reflect"
	"strings"

	"github.com/packsheet/packsheet/formats"
)

// fieldOf has the position in formats.Mapping of each flag's field.
var fieldOf = func() map[string]int {
	fields := map[string]int{}
	for field := range reflect.TypeFor[formats.Mapping]().Fields() {
		fields[FlagName(field)] = field.Index[0]
	}
	return fields
}()

// FlagName returns the flag for a field of formats.Mapping.
func FlagName(field reflect.StructField) string {
	name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
	return name
}

// Flag returns the values of a flag that takes text, or nil if it has none.
func Flag(m *formats.Mapping, name string) []string {
	switch field := flagField(m, name).(type) {
	case *[]string:
		return *field
	case *string:
		if *field != "" {
			return []string{*field}
		}
	}
	return nil
}

// SetFlag gives a flag that takes text its values, of which there is at least one.
func SetFlag(m *formats.Mapping, name string, values []string) {
	switch field := flagField(m, name).(type) {
	case *[]string:
		*field = values
	case *string:
		*field = values[0]
	}
}

func flagField(m *formats.Mapping, name string) any {
	return reflect.ValueOf(m).Elem().Field(fieldOf[name]).Addr().Interface()
}
