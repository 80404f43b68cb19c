package main

import (
	"fmt"
	"net"

	"github.com/pkg/browser"
	"github.com/urfave/cli/v2"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/cmd/internal/server"
	"github.com/packsheet/packsheet/formats"
)

func serveCommand() *cli.Command {
	config := server.DefaultConfig()
	return withJob(&cli.Command{
		Name: "serve", Usage: "run the upload page and the HTTP API",
		Description: `Uploads stay in memory, expire, and are never logged. Ctrl-C lets the work under way finish.

  packsheet serve --open
  PACKSHEET_TOKEN=a-long-secret packsheet serve --addr :8080`,
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "addr", Value: "127.0.0.1:8080", Usage: "listen on `HOST:PORT`"},
			&cli.BoolFlag{Name: "open", Usage: "open the page in the browser, on a free port if the usual one is taken", DisableDefaultText: true},
			&cli.StringFlag{Name: "token", Usage: "ask everyone for this `SECRET`", EnvVars: []string{"PACKSHEET_TOKEN"}},
			&cli.BoolFlag{Name: "behind-proxy", Usage: "a proxy decides who may come in: allow any address and Host header", DisableDefaultText: true},
			&cli.DurationFlag{Name: "max-time", Value: config.Time, Destination: &config.Time, Usage: "end a search after `TIME`", Category: limitsHeading},
			&cli.DurationFlag{Name: "expiry", Value: config.Expiry, Destination: &config.Expiry, Usage: "forget an upload that is unused for `TIME`", Category: limitsHeading},
			&cli.IntFlag{Name: "max-jobs", Value: config.Jobs, Destination: &config.Jobs, Usage: "keep `N` uploads for the page", Category: limitsHeading},
			&cli.IntFlag{Name: "max-solves", Value: config.Solves, Destination: &config.Solves, Usage: "work on `N` requests at once", Category: limitsHeading},
			&cli.IntFlag{Name: "max-queue", Value: config.Queue, Destination: &config.Queue, Usage: "let `N` more wait", Category: limitsHeading},
		},
	}, func(c *cli.Context, options job.Options) error {
		config.Limits, config.Token = options.Read.Limits.Over(config.Limits), c.String("token")
		return runServe(c, config)
	}, flagGroup{limitsHeading, job.LimitFlags(config.Limits)})
}

func runServe(c *cli.Context, config server.Config) error {
	if c.Args().Present() || min(config.Time, config.Expiry) <= 0 || min(config.Jobs, config.Solves) < 1 || config.Queue < 0 {
		return usagef(c, "serve takes no file, and its limits must be above zero")
	}
	address, err := net.ResolveTCPAddr("tcp", c.String("addr"))
	if err != nil {
		return usagef(c, "--addr: %v", err)
	}
	config.AnyHost = c.Bool("behind-proxy") || !address.IP.IsLoopback()
	if config.AnyHost && config.Token == "" && !c.Bool("behind-proxy") {
		return usagef(c, "others could reach %s; give --token, or --behind-proxy if a proxy guards it", c.String("addr"))
	}
	listener, err := net.ListenTCP("tcp", address)
	if err != nil && c.Bool("open") && !c.IsSet("addr") {
		address.Port = 0
		listener, err = net.ListenTCP("tcp", address)
	}
	if err != nil {
		return fmt.Errorf("%w; choose another port with --addr", err)
	}
	ctx, stop := interruptible(c)
	defer stop()
	if err := tell("", fmt.Sprintf("Open http://%s in a browser. Ctrl-C stops the server.", listener.Addr())); err != nil {
		return err
	}
	if c.Bool("open") {
		go openPage(listener.Addr()) // some openers wait until the browser is closed
	}
	return server.Serve(ctx, listener, config)
}

func openPage(address net.Addr) {
	host, port, _ := net.SplitHostPort(address.String())
	if net.ParseIP(host).IsUnspecified() {
		host = "localhost"
	}
	if err := browser.OpenURL("http://" + net.JoinHostPort(host, port)); err != nil {
		warn([]formats.Notice{formats.Noticef("no browser could be started (%v); open the address yourself", err)})
	}
}

// startedByClick turns a double click in Windows Explorer into serve --open, since the help would vanish with its window.
func startedByClick(arguments []string, isFromExplorer func() bool) []string {
	if len(arguments) == 1 && isFromExplorer() {
		return []string{arguments[0], "serve", "--open"}
	}
	return arguments
}
