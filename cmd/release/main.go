// Release builds an archive for each platform, and their checksums. Run it from the root of the repository.
package main

import (
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

func main() {
	version := flag.String("version", "dev", "the version that the binaries report")
	folder := flag.String("out", "dist", "the folder to write to")
	quick := flag.Bool("quick", false, "skip optimisation, to check only that everything builds")
	flag.Parse()
	if err := release(*version, *folder, *quick); err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(1)
	}
}

func release(version, folder string, quick bool) error {
	flags := []string{"-trimpath", "-ldflags=-s -w -X main.version=" + version}
	if quick {
		flags = append(flags, "-pgo=off", "-gcflags=all=-N -l -dwarf=false")
	}
	shared, err := sharedFiles(flags)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return err
	}
	var checksums []byte
	for _, system := range []string{"darwin", "linux", "windows"} {
		for _, processor := range []string{"amd64", "arm64"} {
			name, program, pack := fmt.Sprintf("packsheet-%s-%s-%s", version, system, processor), "packsheet", tarball
			if system == "windows" {
				program, pack = "packsheet.exe", zipFile
			}
			binary, err := build(system, processor, flags)
			if err != nil {
				return err
			}
			extension, archive, err := pack(name, append([]file{{program, binary, 0o755}}, shared...))
			if err == nil {
				err = os.WriteFile(filepath.Join(folder, name+extension), archive, 0o666)
			}
			if err != nil {
				return err
			}
			checksums = fmt.Appendf(checksums, "%x  %s\n", sha256.Sum256(archive), name+extension)
			fmt.Println(filepath.Join(folder, name+extension))
		}
	}
	return os.WriteFile(filepath.Join(folder, "SHA256SUMS"), checksums, 0o666)
}

func runGo(environment []string, arguments ...string) ([]byte, error) {
	command := exec.Command("go", arguments...)
	command.Env, command.Stderr = slices.Concat(os.Environ(), []string{"CGO_ENABLED=0"}, environment), os.Stderr
	return command.Output()
}

func build(system, processor string, flags []string) (binary []byte, err error) {
	folder, err := os.MkdirTemp("", "packsheet-release")
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(folder)) }()
	path := filepath.Join(folder, "packsheet")
	if _, err := runGo([]string{"GOOS=" + system, "GOARCH=" + processor}, slices.Concat([]string{"build", "-o", path}, flags, []string{"./cmd/packsheet"})...); err != nil {
		return nil, fmt.Errorf("%s/%s: %w", system, processor, err)
	}
	return os.ReadFile(path)
}

// sharedFiles returns the manual, the example, and the licences of the code that is linked in.
func sharedFiles(flags []string) ([]file, error) {
	manual, err := runGo(nil, slices.Concat([]string{"run"}, flags, []string{"./cmd/packsheet", "man"})...)
	if err != nil {
		return nil, err
	}
	modules, err := runGo(nil, "list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}}\t{{.Dir}}{{end}}{{else}}go\t{{.Root}}{{end}}", "./cmd/packsheet")
	if err != nil {
		return nil, err
	}
	paths, _ := filepath.Glob("docs/*")
	sources := map[string]string{}
	for _, path := range append(paths, "README.md", "fixtures/theatre-week.xlsx") {
		sources[filepath.ToSlash(path)] = path
	}
	for line := range strings.Lines(string(modules)) {
		if module, folder, found := strings.Cut(strings.TrimSpace(line), "\t"); found {
			licences, _ := filepath.Glob(filepath.Join(folder, "LICEN[CS]E*"))
			for _, path := range licences {
				sources["licences/"+module+"/"+filepath.Base(path)] = path
			}
		}
	}
	files := []file{{"packsheet.1", manual, 0o644}}
	for _, name := range slices.Sorted(maps.Keys(sources)) {
		content, err := os.ReadFile(sources[name])
		if err != nil {
			return nil, err
		}
		files = append(files, file{name, content, 0o644})
	}
	return files, nil
}
