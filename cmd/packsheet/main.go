// Packsheet decides which of many competing requests go ahead.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/inconshreveable/mousetrap"
	"github.com/urfave/cli/v2"

	"github.com/packsheet/packsheet/formats"
)

// The exit codes.
const (
	exitDone    = 0
	exitFault   = 1 // the input or output is at fault
	exitUsage   = 2
	exitClashes = 3
)

// errClashes ends a check that has listed some.
var errClashes = errors.New("there are clashes")

func main() { os.Exit(run(startedByClick(os.Args, mousetrap.StartedByExplorer))) }

func run(arguments []string) int {
	app := newApp()
	err := app.Run(flagsFirst(app, arguments))
	var usage *formats.OptionError
	switch {
	case err == nil:
		return exitDone
	case errors.Is(err, errClashes):
		return exitClashes
	case errors.As(err, &usage):
		fmt.Fprintln(os.Stderr, "packsheet:", usage)
		return exitUsage
	}
	fmt.Fprintln(os.Stderr, "packsheet:", err)
	return exitFault
}

func newApp() *cli.App {
	app := &cli.App{
		Name:      "packsheet",
		Usage:     "decide which of many competing requests go ahead",
		Version:   currentVersion(),
		UsageText: "packsheet COMMAND [flags] FILE",
		Description: `Give it a schedule, and get the same sheet back with a decision and a reason on every row:

   packsheet solve week.xlsx

Give it a benchmark file, and get a solution or another solver's format:

   packsheet convert sets.dat graph.dimacs`,
		Commands:                  []*cli.Command{solveCommand(), inspectCommand(), checkCommand(), explainCommand(), convertCommand(), templateCommand(), formatsCommand(), serveCommand(), completionCommand(), manCommand()},
		DisableSliceFlagSeparator: true,
		OnUsageError:              usageError,
		ExitErrHandler:            func(*cli.Context, error) {}, // run picks the exit code
		Action: func(c *cli.Context) error {
			if c.Args().Present() {
				return usagef(c, "there is no command %q", c.Args().First())
			}
			return cli.ShowAppHelp(c)
		},
	}
	for _, command := range app.Commands {
		command.OnUsageError, command.HideHelpCommand = usageError, true
	}
	return app
}

func usageError(c *cli.Context, err error, _ bool) error { return usagef(c, "%v", err) }

func usagef(c *cli.Context, format string, args ...any) error {
	return &formats.OptionError{Err: fmt.Errorf("%s; see \"%s --help\"", fmt.Sprintf(format, args...), c.Command.HelpName)}
}

// interruptible returns a context that Ctrl-C ends. A second Ctrl-C kills the program as usual.
func interruptible(c *cli.Context) (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(c.Context, os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}
