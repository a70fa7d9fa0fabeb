package main

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/eland-reasoner/eland"
	"github.com/eland-reasoner/eland/internal/publish/output"
	"github.com/eland-reasoner/eland/internal/wording/phrase"
)

// classifyFlags are the flags that only classify has.
type classifyFlags struct {
	output, format string
	review         reviewFlags
	release        mergeFlags
}

func newClassifyCommand(s *session) *cobra.Command {
	var flags classifyFlags
	cmd := &cobra.Command{
		Use:   "classify FILE...",
		Short: "Compute the class hierarchy",
		Long: `Classify writes the taxonomy: equivalent classes, direct parents and
unsatisfiable classes. Several files count as one ontology.

It exits 1, and leaves the output as it was, if the ontology is inconsistent or
a gate of --fail-on fails. Reports are written in any case.`,
		Example: `  eland classify anatomy.owl -o taxonomy.ofn
  eland classify anatomy.obo.gz --format tree | less
  eland classify anatomy.owl -o taxonomy.ofn --baseline taxonomy.ofn \
      --fail-on unsatisfiable,equivalent,removed --report nightly.html`,
		Args: needFiles,
		RunE: func(cmd *cobra.Command, paths []string) error { return flags.run(cmd.Context(), s, paths) },
	}
	f := cmd.Flags()
	f.StringVarP(&flags.output, "output", "o", "", "write to `FILE`, not standard output; .gz or .zst compresses")
	f.StringVar(&flags.format, "format", "", "write `FORMAT`: "+strings.Join(output.FormatNames(), ", ")+" (default: by the extension of -o, else functional)")
	f.BoolVarP(&s.reasoning.Realize, "realize", "r", false, "add the direct types of individuals")
	f.BoolVar(&s.reasoning.Properties, "properties", false, "add the object and data property hierarchies")
	completeWith(cmd, "format", output.FormatNames()...)
	flags.release.add(cmd)
	flags.review.add(cmd)
	flags.review.addBaseline(cmd)
	s.addLoadFlags(cmd)
	s.addRunFlags(cmd)
	return cmd
}

func (f *classifyFlags) run(ctx context.Context, s *session, paths []string) error {
	out, err := s.destination(f.output)
	if err != nil {
		return err
	}
	format, err := chooseFormat(f.format, out)
	if err != nil {
		return err
	}
	if err := f.release.check(format); err != nil {
		return err
	}
	if err := f.review.prepare(ctx, s); err != nil {
		return err
	}
	keep := eland.KeepLogic
	if f.release.wanted() {
		keep = eland.KeepAll
	} else if !format.IsOWL() || f.review.wanted() {
		keep = eland.KeepLabels
	}
	s.reasoning.Lean = !f.review.needsProofs()
	r, err := s.loadAndClassify(ctx, paths, keep)
	if err != nil {
		return err
	}
	s.warnOfDoubts(r)
	if err := f.review.run(ctx, s, r); err != nil {
		return out.withhold(err)
	}
	if f.release.wanted() {
		return f.release.write(ctx, s, r, out, format)
	}
	return out.write("write", func(w io.Writer) error { return r.Write(ctx, w, format) })
}

// chooseFormat returns the format that --format names, or else the one for the extension of out.
func chooseFormat(flag string, out *destination) (eland.Format, error) {
	if flag != "" {
		return eland.ParseFormat(flag)
	}
	if format, err := eland.ParseFormat(out.extension); err == nil {
		return format, nil
	}
	if slices.Contains([]string{"omn", "owx", "nt", "jsonld", "csv", "zip", "html"}, out.extension) {
		return "", fmt.Errorf("cannot write %s: Eland writes no .%s files; use %s", out.path, out.extension, phrase.Or(output.Extensions()))
	}
	out.warnUnlessNamedFor("functional syntax")
	return eland.Functional, nil
}
