package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/eland-reasoner/eland"
	"github.com/eland-reasoner/eland/internal/publish/gate"
	"github.com/eland-reasoner/eland/internal/wording/phrase"
)

// maxListed is the number of offenders or changes of one kind that go to standard error.
const maxListed = 20

// reviewFlags are the flags of a nightly run: gates, a baseline and reports. A command calls add, then
// prepare before the work and run after it.
type reviewFlags struct {
	failOn, reportPaths []string
	baselinePath        string
	allowObsoletion     bool

	gates    []eland.Gate  // a command may start it with those that it always applies
	baseline *eland.Result // a command may set its own after prepare
	reports  []reportFile
}

type reportFile struct {
	*destination
	format eland.ReportFormat
}

// add adds --fail-on, --allow-obsoletion and --report.
func (f *reviewFlags) add(cmd *cobra.Command) {
	cmd.Flags().StringSliceVar(&f.failOn, "fail-on", nil, "exit 1 on any of these `GATES`: "+strings.Join(gate.Names(), ", "))
	cmd.Flags().BoolVar(&f.allowObsoletion, "allow-obsoletion", false, "let the gate removed pass classes that were obsoleted or merged")
	cmd.Flags().StringArrayVar(&f.reportPaths, "report", nil, "write a report to `FILE` (.json, .md or .html); repeatable")
	completeWith(cmd, "fail-on", gate.Names()...)
}

// addBaseline adds --baseline. A command without it must supply the baseline itself.
func (f *reviewFlags) addBaseline(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.baselinePath, "baseline", "", "compare with the earlier ontology or taxonomy in `FILE`")
	cmd.PreRunE = func(*cobra.Command, []string) error {
		if f.baselinePath == "" && slices.Contains(f.failOn, string(eland.FailOnRemoved)) {
			return errors.New("--fail-on removed needs --baseline")
		}
		return nil
	}
}

// wanted reports whether any of the flags was given, so that labels are worth loading.
func (f *reviewFlags) wanted() bool {
	return len(f.failOn)+len(f.reportPaths) > 0 || f.baselinePath != ""
}

// needsProofs reports whether the run must keep more than its hierarchies, as it must for a report.
func (f *reviewFlags) needsProofs() bool { return len(f.reportPaths) > 0 }

// prepare checks the flags, and classifies the baseline.
func (f *reviewFlags) prepare(ctx context.Context, s *session) error {
	for _, name := range f.failOn {
		g, err := eland.ParseGate(strings.TrimSpace(name))
		if err != nil {
			return err
		}
		f.gates = append(f.gates, g)
	}
	for _, path := range f.reportPaths {
		out, err := s.destination(path)
		if err != nil {
			return err
		}
		format, err := eland.ParseReportFormat(out.extension)
		if err != nil {
			return fmt.Errorf("cannot write %s: the name of a report must end in .json, .md or .html", path)
		}
		if out.target.Replaces(f.baselinePath) {
			return fmt.Errorf("cannot write %s: it is also the baseline", path)
		}
		f.reports = append(f.reports, reportFile{out, format})
	}
	if f.baselinePath == "" {
		return nil
	}
	return s.phase("baseline", func() error { return f.classifyBaseline(ctx, s) })
}

func (f *reviewFlags) classifyBaseline(ctx context.Context, s *session) error {
	loading, reasoning := s.loadOptions(eland.KeepLabels), s.reasoning
	loading.Syntax, reasoning.Realize, reasoning.Properties = "", false, false
	o, err := eland.Load(ctx, []string{f.baselinePath}, loading)
	if err != nil {
		return err
	}
	if err := s.protectBaseline(ctx, f.baselinePath, o); err != nil {
		return err
	}
	f.baseline, err = eland.Classify(ctx, o, reasoning)
	if err != nil {
		return err
	}
	switch {
	case !f.baseline.Consistent:
		return fmt.Errorf("%s is inconsistent, so it has no hierarchy to compare with", f.baselinePath)
	case !f.baseline.Complete():
		s.warn("warning: the result for %s may be incomplete, and so may the changes", f.baselinePath)
	}
	return nil
}

// run reviews r, prints its changes and offenders to standard error, and writes the reports. It returns
// errFailed if r is inconsistent or a gate fails. The offenders of the gates given here are not printed.
func (f *reviewFlags) run(ctx context.Context, s *session, r *eland.Result, own ...eland.Gate) error {
	v, err := f.review(ctx, r, own...)
	if err != nil {
		return err
	}
	if v.Changes != nil {
		var text strings.Builder
		if err := v.WriteChanges(&text, maxListed); err != nil {
			return err
		}
		for line := range strings.Lines(text.String()) {
			s.warn("%s", strings.TrimSuffix(line, "\n"))
		}
	}
	return f.conclude(ctx, s, r, v, own...)
}

// review applies the given gates and those of the flags.
func (f *reviewFlags) review(ctx context.Context, r *eland.Result, own ...eland.Gate) (*eland.Review, error) {
	return r.ReviewWith(ctx, eland.ReviewOptions{Baseline: f.baseline, Gates: append(own, f.gates...), AllowObsoletion: f.allowObsoletion})
}

// conclude is the part of run that comes after the changes.
func (f *reviewFlags) conclude(ctx context.Context, s *session, r *eland.Result, v *eland.Review, own ...eland.Gate) error {
	if !r.Consistent && s.quiet { // otherwise the closing line says so
		s.status.printf("%s", summarize(r))
	}
	if !r.Consistent && len(own) == 0 { // check, which has a gate of its own, says this itself
		s.warn("hint: 'eland explain --inconsistent' shows why the ontology has no model")
	}
	for _, outcome := range v.Gates {
		if len(outcome.Offenders) > 0 && !slices.Contains(own, outcome.Gate) {
			f.printOffenders(s, outcome)
			if outcome.Gate == eland.FailOnRemoved && !f.allowObsoletion && v.Changes.Live() != v.Changes {
				s.warn("hint: --allow-obsoletion passes what only comes of obsoleting or merging a class")
			}
		}
	}
	for _, report := range f.reports {
		if err := report.write("report", func(w io.Writer) error { return v.WriteReport(ctx, w, report.format) }); err != nil {
			return err
		}
	}
	if !v.Passed() {
		return errFailed
	}
	return nil
}

func (f *reviewFlags) printOffenders(s *session, outcome eland.GateOutcome) {
	source := "the gate"
	if slices.ContainsFunc(f.failOn, func(name string) bool { return strings.TrimSpace(name) == string(outcome.Gate) }) {
		source = "--fail-on"
	}
	s.status.printf("failed: %s %s found %s:", source, outcome.Gate, phrase.Count(len(outcome.Offenders), "offender"))
	for _, offender := range outcome.Offenders[:min(len(outcome.Offenders), maxListed)] {
		s.status.printf("  %s", offender)
	}
	if more := len(outcome.Offenders) - maxListed; more > 0 {
		s.status.printf("  and %d more; --report FILE.json lists all", more)
	}
}
