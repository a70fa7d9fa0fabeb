package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/eland-reasoner/eland"
	"github.com/eland-reasoner/eland/internal/base/memory"
	"github.com/eland-reasoner/eland/internal/wording/phrase"
)

const dateLayout = "20060102"

// rf2Flags are the flags that only rf2 has.
type rf2Flags struct {
	input        eland.RF2Options
	output, date string
	review       reviewFlags
}

func newRF2Command(s *session) *cobra.Command {
	var flags rf2Flags
	cmd := &cobra.Command{
		Use:   "rf2 --snapshot ZIP[,ZIP...] [--delta ZIP] -o RESULTS.zip",
		Short: "Classify SNOMED CT, and write the changes to its inferred relationships",
		Long: `Rf2 merges a SNOMED CT edition, its extensions and a delta, classifies them, and
writes the changes to the inferred relationships in necessary normal form, as
snomed-owl-toolkit does. An input is a zip archive or an unpacked folder.

Gates and reports compare with the release's own inferred is-a rows, unless
there is a --baseline. It exits 1, and leaves the output as it was, if the
release is inconsistent or a gate of --fail-on fails.

Scripts for the toolkit work too: run "eland -help" for its flags.`,
		Example: `  eland rf2 --snapshot edition.zip,extension.zip --delta authoring.zip -o results.zip
  eland rf2 --snapshot edition.zip -o results.zip --fail-on equivalent --report review.html`,
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) > 0 || len(flags.input.Snapshots) == 0 || flags.output == "" {
				return usageError(cmd, errors.New("expected --snapshot ZIP[,ZIP...] and -o RESULTS.zip, and no other arguments"))
			}
			return flags.run(cmd.Context(), s)
		},
	}
	f := cmd.Flags()
	f.StringSliceVar(&flags.input.Snapshots, "snapshot", nil, "read the edition and its extensions from these `ZIPS`")
	f.StringVar(&flags.input.Delta, "delta", "", "apply the Delta files in `ZIP` after them")
	f.StringVarP(&flags.output, "output", "o", "", "write the results to `ZIP`, or - for standard output")
	f.StringVar(&flags.date, "date", "", "put `YYYYMMDD` in the names of the result files (default: the latest effectiveTime)")
	flags.review.add(cmd)
	flags.review.addBaseline(cmd)
	cmd.PreRunE = nil // which would insist on --baseline
	s.addRunFlags(cmd)
	return cmd
}

func (f *rf2Flags) run(ctx context.Context, s *session) error {
	if _, err := time.Parse(dateLayout, f.date); err != nil && f.date != "" {
		return fmt.Errorf("--date is %q, expected a date as YYYYMMDD", f.date)
	}
	out, err := s.destination(f.output)
	if err != nil {
		return err
	}
	out.warnUnlessNamedFor("a zip archive", "zip")
	if err := s.protect(f.review.baselinePath); err != nil {
		return err
	}
	if err := f.review.prepare(ctx, s); err != nil {
		return err
	}
	release, err := f.load(ctx, s)
	if err != nil {
		return err
	}
	s.reasoning.Lean = !f.review.needsProofs()
	r, err := s.classify(ctx, release.Ontology)
	if err != nil {
		return err
	}
	s.warnOfDoubts(r)
	for _, warning := range unsatisfiableConcepts(r) {
		s.warn("warning: %s", warning)
	}
	if err := f.review.run(ctx, s, r); err != nil {
		return out.withhold(err)
	}
	var changes *eland.RF2Changes
	memory.CollectEarly()
	err = s.phase("normal form", func() error {
		changes, err = release.Changes(ctx, r)
		return err
	})
	if err != nil {
		return err
	}
	s.summary += fmt.Sprintf("; %s activated, %d inactivated", phrase.Count(changes.Activated, "row"), changes.Inactivated)
	return out.write("write", func(w io.Writer) error { return changes.WriteZip(w, cmp.Or(f.date, release.Date())) })
}

// unsatisfiableConcepts returns a warning if there are any.
func unsatisfiableConcepts(r *eland.Result) []string {
	iris := r.Unsatisfiable()
	if len(iris) == 0 {
		return nil
	}
	count := phrase.Count(len(iris), "unsatisfiable concept")
	return []string{fmt.Sprintf("found %s, such as %s; their inferred rows stay as they are", count, r.Name(iris[0]))}
}

// load reads the release, and makes its previous hierarchy the baseline if one is called for.
func (f *rf2Flags) load(ctx context.Context, s *session) (release *eland.RF2Release, err error) {
	opts, err := s.rf2Options(f.input)
	if err != nil {
		return nil, err
	}
	opts.Descriptions = f.review.wanted()
	err = s.phase("load", func() error {
		s.prepareHeap(opts.Snapshots)
		release, err = eland.LoadRF2(ctx, opts)
		return err
	})
	compares := len(f.review.reports) > 0 || slices.Contains(f.review.gates, eland.FailOnRemoved)
	if err != nil || !compares || f.review.baseline != nil {
		return release, err
	}
	return release, s.phase("baseline", func() error {
		f.review.baseline, err = eland.Classify(ctx, release.Previous(), eland.Options{Workers: opts.Workers})
		return err
	})
}

// rf2Options checks the archives' paths, and adds the session's settings.
func (s *session) rf2Options(opts eland.RF2Options) (eland.RF2Options, error) {
	if slices.Contains(opts.Snapshots, "") {
		return opts, errors.New("found an empty name among the snapshot archives, expected single commas between them and no spaces")
	}
	shared := s.loadOptions(eland.KeepLogic)
	opts.Workers, opts.OnProgress, opts.OnWarning = shared.Workers, shared.OnProgress, shared.OnWarning
	return opts, s.protect(append(slices.Clone(opts.Snapshots), opts.Delta)...)
}
