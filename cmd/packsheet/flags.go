package main

import (
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/formats"
)

// flagsFirst moves a command's flags before its file names, since urfave/cli stops looking at the first of those.
func flagsFirst(app *cli.App, arguments []string) []string {
	if len(arguments) < 2 || app.Command(arguments[1]) == nil {
		return arguments
	}
	takesValue := map[string]bool{}
	for _, flag := range app.Command(arguments[1]).Flags {
		_, isSwitch := flag.(*cli.BoolFlag)
		for _, name := range flag.Names() {
			takesValue[name] = !isSwitch
		}
	}
	flags, files := slices.Clone(arguments[:2]), []string{"--"}
	for rest := arguments[2:]; len(rest) > 0; rest = rest[1:] {
		switch argument := rest[0]; {
		case argument == "--":
			return slices.Concat(flags, files, rest[1:])
		case argument == "-" || !strings.HasPrefix(argument, "-"):
			files = append(files, argument)
		case argument == "-h" || argument == "--help":
			return append(flags[:2], argument)
		case !takesValue[strings.TrimLeft(argument, "-")]:
			flags = append(flags, argument)
		case len(rest) == 1:
			return append(flags, argument) // so that its missing value is reported
		default:
			flags, rest = append(flags, argument, rest[1]), rest[1:]
		}
	}
	return slices.Concat(flags, files)
}

// flagGroup is some of the job's flags under a heading of the help.
type flagGroup struct {
	heading string
	flags   []job.Flag
}

const limitsHeading = "Limits (20M and 2GB work)"

var (
	inputFlags    = flagGroup{"Input", job.InputFlags()}
	sheetFlags    = flagGroup{"Reading a sheet (a COLUMN is a header or a letter; what is not given is guessed)", job.SheetFlags()}
	steeringFlags = flagGroup{"Steering the plan", job.SteeringFlags()}
	solverFlags   = flagGroup{"Solving", job.SolverFlags()}
	coverFlags    = flagGroup{"Solutions", job.CoverFlags()}
	exportFlags   = flagGroup{"Output", job.ExportFlags()}
	limitFlags    = flagGroup{limitsHeading, job.LimitFlags(formats.Limits{}.WithDefaults())}
	calendarFlags = flagGroup{"Output", job.CalendarFlags()}
	outputFlags   = flagGroup{"Output", job.OutputFlags()}
)

// withJob gives a command the flags of some groups, and an action that receives them as options.
func withJob(command *cli.Command, action func(*cli.Context, job.Options) error, groups ...flagGroup) *cli.Command {
	for _, group := range groups {
		for _, flag := range group.flags {
			command.Flags = append(command.Flags, cliFlag(flag, group.heading))
		}
		if group.heading == sheetFlags.heading {
			command.Flags = append(append(command.Flags, mappingFlags()...), forceFlag())
		}
	}
	command.Action = func(c *cli.Context) error {
		var options job.Options
		for _, group := range groups {
			for _, flag := range group.flags {
				for _, value := range givenValues(c, flag) {
					if err := flag.Set(&options, value); err != nil {
						return err
					}
				}
			}
		}
		if err := loadMapping(c, &options); err != nil {
			return err
		}
		return action(c, options)
	}
	return command
}

func cliFlag(flag job.Flag, heading string) cli.Flag {
	if job.IsRule(flag.Name) {
		heading = rulesHeading
	}
	switch {
	case flag.Switch:
		return &cli.BoolFlag{Name: flag.Name, Usage: flag.Usage, Category: heading, DisableDefaultText: true}
	case flag.Repeated:
		return &cli.StringSliceFlag{Name: flag.Name, Usage: flag.Usage, Category: heading, KeepSpace: true}
	case flag.Name == "password": // a command line is visible to other users
		return &cli.StringFlag{Name: flag.Name, Usage: flag.Usage, Category: heading, EnvVars: []string{"PACKSHEET_PASSWORD"}}
	}
	return &cli.StringFlag{Name: flag.Name, Usage: flag.Usage, Category: heading}
}

func givenValues(c *cli.Context, flag job.Flag) []string {
	switch {
	case !c.IsSet(flag.Name):
		return nil
	case flag.Repeated:
		return c.StringSlice(flag.Name)
	}
	return []string{c.String(flag.Name)}
}

func jsonFlag(usage string) cli.Flag {
	return &cli.BoolFlag{Name: "json", Usage: usage, Category: outputFlags.heading, DisableDefaultText: true}
}

func outputPathFlag(usage string) cli.Flag {
	return &cli.StringFlag{Name: "output", Aliases: []string{"o"}, Usage: usage, Category: outputFlags.heading, TakesFile: true}
}

func fileFlag(name, usage string, group flagGroup) cli.Flag {
	return &cli.StringFlag{Name: name, Usage: usage, Category: group.heading, TakesFile: true}
}

func forceFlag() cli.Flag {
	return &cli.BoolFlag{Name: "force", Usage: "replace an output file that may hold your own work", Category: outputFlags.heading, DisableDefaultText: true}
}
