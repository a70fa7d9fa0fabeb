package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/eland-reasoner/eland"
	"github.com/eland-reasoner/eland/internal/base/memory"
	"github.com/eland-reasoner/eland/internal/publish/output"
	"github.com/eland-reasoner/eland/owl"
)

// releaseFlags are the flags that only release has.
type releaseFlags struct {
	outputs, materialize []string
	format               string
	options              eland.PublishOptions
	review               reviewFlags
}

// A releaseFile is one output of a release.
type releaseFile struct {
	*destination
	format eland.Format
}

func newReleaseCommand(s *session) *cobra.Command {
	var flags releaseFlags
	cmd := &cobra.Command{
		Use:   "release FILE...",
		Short: "Write the reasoned ontology, as the ODK does with ROBOT",
		Long: `Release merges the files and their imports, adds the inferred links, spells
definitions out as links, and drops the links that are redundant: ROBOT's merge,
reason, relax and reduce, with the options of the Ontology Development Kit.

It exits 1, and leaves every output as it was, if the ontology is inconsistent,
a class or property is unsatisfiable, or a gate of --fail-on fails.`,
		Example: `  eland release pato-edit.obo -o pato.owl -o pato.obo -o pato.json
  eland release pato-edit.obo --base PATO -o pato-base.owl
  eland release pato-edit.obo -o pato.owl --baseline pato.owl \
      --fail-on equivalent,removed --allow-obsoletion --report release.md`,
		Args: needFiles,
		RunE: func(cmd *cobra.Command, paths []string) error { return flags.run(cmd.Context(), s, paths) },
	}
	f, opts := cmd.Flags(), &flags.options
	f.StringArrayVarP(&flags.outputs, "output", "o", nil, "write to `FILE`, not standard output; .gz or .zst compresses; repeatable")
	f.StringVar(&flags.format, "format", "", "write the one output in `FORMAT`: "+strings.Join(output.OWLFormatNames(), ", ")+" (default: by its extension, else functional)")
	f.StringArrayVar(&opts.Base, "base", nil, "keep only the axioms about terms with this `PREFIX`, such as PATO or the start of their IRIs; repeatable")
	f.StringVar(&opts.IRI, "ontology-iri", "", "give the release this ontology `IRI`")
	f.StringVar(&opts.VersionIRI, "version-iri", "", "give the release this version `IRI`")
	f.BoolVar(&opts.NoMerge, "no-merge", false, "leave the imports as imports")
	f.BoolVar(&opts.NoReason, "no-reason", false, "add no inferred links")
	f.BoolVar(&opts.NoRelax, "no-relax", false, "do not spell definitions out as links")
	f.BoolVar(&opts.NoReduce, "no-reduce", false, "do not look for redundant links")
	f.StringArrayVar(&flags.materialize, "materialize", nil, "add the most specific inferred links over `PROPERTY`; repeatable")
	f.BoolVar(&opts.MarkInferred, "mark-inferred", false, "annotate the inferred links with oboInOwl:is_inferred")
	f.BoolVar(&opts.KeepAnnotated, "keep-annotated", false, "keep the redundant links that have annotations")
	completeWith(cmd, "format", output.OWLFormatNames()...)
	flags.review.add(cmd)
	flags.review.addBaseline(cmd)
	s.addLoadFlags(cmd)
	s.addRunFlags(cmd)
	return cmd
}

func (f *releaseFlags) run(ctx context.Context, s *session, paths []string) error {
	if f.options.NoMerge && len(paths) > 1 {
		return errors.New("--no-merge takes one file, since several would have to be merged")
	}
	files, err := f.files(s)
	if err != nil {
		return err
	}
	f.review.gates = []eland.Gate{eland.FailOnUnsatisfiable, eland.FailOnUnsatisfiableProperty}
	if err := f.review.prepare(ctx, s); err != nil {
		return err
	}
	s.reasoning.Lean = !f.review.needsProofs()
	r, err := s.loadAndClassify(ctx, paths, eland.KeepAll)
	if err != nil {
		return err
	}
	s.warnOfDoubts(r)
	if err := f.review.run(ctx, s, r); err != nil {
		for _, file := range files {
			err = file.withhold(err)
		}
		return err
	}
	f.options.Materialize, err = resolveProperties(r, "--materialize", f.materialize)
	if err != nil {
		return err
	}
	s.warnOfOmissions(r, "")
	return s.writeRelease(ctx, func() (*owl.Ontology, error) { return r.Publish(ctx, f.options) }, files...)
}

// files checks the outputs, and chooses their formats.
func (f *releaseFlags) files(s *session) ([]releaseFile, error) {
	paths := f.outputs
	switch {
	case len(paths) == 0:
		paths = []string{"-"}
	case len(paths) > 1 && f.format != "":
		return nil, errors.New("--format is for one output; of several, each takes the format of its extension")
	}
	var files []releaseFile
	for _, path := range paths {
		out, err := s.destination(path)
		if err != nil {
			return nil, err
		}
		format, err := chooseOWLFormat(f.format, out)
		if err != nil {
			return nil, err
		}
		files = append(files, releaseFile{out, format})
	}
	return files, nil
}

// chooseOWLFormat is [chooseFormat] for a whole ontology.
func chooseOWLFormat(flag string, out *destination) (eland.Format, error) {
	if flag != "" {
		format, err := output.ParseOWLFormat(flag)
		return eland.Format(format), err
	}
	if format, err := output.ParseOWLFormat(out.extension); err == nil {
		return eland.Format(format), nil
	}
	format, err := chooseFormat("", out)
	if err == nil && !format.IsOWL() {
		return "", fmt.Errorf("cannot write %s: a .%s file holds a taxonomy, and no ontology", out.path, out.extension)
	}
	return format, err
}

// resolveProperties returns the IRIs of the object properties that were given for a flag.
func resolveProperties(r *eland.Result, flag string, names []string) ([]string, error) {
	var iris []string
	for _, name := range names {
		iri, err := r.Resolve(owl.ObjectProperty, name)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", flag, err)
		}
		iris = append(iris, iri)
	}
	return iris, nil
}

// warnOfOmissions says that a release lacks some input, if so, with a further remark.
func (s *session) warnOfOmissions(r *eland.Result, remark string) {
	if slices.ContainsFunc(r.Reasons, func(reason eland.Reason) bool { return reason.Cause == eland.Omitted }) {
		s.warn("warning: the release lacks the input that was not read%s", remark)
	}
}

// writeRelease builds a release once, and writes it to each file.
func (s *session) writeRelease(ctx context.Context, build func() (*owl.Ontology, error), files ...releaseFile) error {
	memory.CollectEarly() // each step leaves large tables behind
	var release *owl.Ontology
	err := s.phase("release", func() (err error) {
		release, err = build()
		return err
	})
	if err != nil {
		return err
	}
	for _, file := range files {
		if err := s.export(ctx, release, file.destination, file.format); err != nil {
			return err
		}
	}
	return nil
}
