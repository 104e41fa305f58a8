//! The command line: it reads a file, calls the library and writes the answer.

mod args;
mod console;
mod input;
mod output;
mod result;

use args::{Build, Cli, Command, Generate, Measure};
use clap::Parser;
use console::Console;
use few_crossings::io::{self, Annotations, Format};
use few_crossings::presets::{self, PresetOptions};
use few_crossings::{MeasureOptions, Options, Spanner, StatsMode};
use output::Output;
use result::Result;
use std::process::ExitCode;

fn main() -> ExitCode {
    let Cli { command, quiet } = Cli::parse();
    let mut console = Console::new(quiet);
    let outcome = match command {
        Command::Build(args) => build(args, &mut console),
        Command::Generate(args) => generate(args),
        Command::Measure(args) => measure(args, &mut console),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            console.error(&error.to_string());
            ExitCode::FAILURE
        }
    }
}

fn build(args: Build, console: &mut Console) -> Result<()> {
    let format = args.job.target.format()?;
    let mut options = Options::new(args.algorithm, args.eps);
    (options.cones, options.fit) = (args.cones, args.fit);
    options.effort = args.effort;
    options.objective = args.objective;
    (options.order, options.beta, options.separation) = (args.order, args.beta, args.separation);
    options.threads = args.job.threads;
    options.stats =
        args.stats.unwrap_or(if format == Format::Json { StatsMode::All } else { StatsMode::None });
    // Wrong options and a wrong output path are refused before any waiting.
    few_crossings::promise(&options)?;
    let output = Output::new(args.job.target.output, Some(&args.job.source.file))?;
    let for_formula = args.formula.map(|path| Output::new(Some(path), Some(&args.job.source.file)));
    let for_formula = for_formula.transpose()?;
    if for_formula.as_ref().is_some_and(|other| other.is_same(&output)) {
        return Err(
            "the formula and the graph would go to the same place; give -o or --formula another"
                .into(),
        );
    }
    let file = input::read(&args.job.source, console)?;
    let monitor = &mut |at| console.progress(at);
    let Some(for_formula) = for_formula else {
        let spanner = few_crossings::build_with(&file.points, &options, monitor)?;
        return finish(&spanner, &file.annotations, format, &output, console);
    };
    let (spanner, formula) = few_crossings::build_with_formula(&file.points, &options, monitor)?;
    if !formula.is_complete() {
        console.note("The formula shows a weaker bound than the result's; its header says which.");
    }
    finish(&spanner, &file.annotations, format, &output, console)?;
    for_formula.write(&formula.to_string())
}

fn measure(args: Measure, console: &mut Console) -> Result<()> {
    let format = args.job.target.format()?;
    let output = Output::new(args.job.target.output, Some(&args.job.source.file))?;
    let file = input::read(&args.job.source, console)?;
    let edges = file.edges.as_ref().ok_or(r#"the input has no edges; measure needs GraphML, or JSON such as {"points": [[0, 0], [1, 0]], "edges": [[0, 1]]}"#)?;
    let mut options = MeasureOptions::default();
    options.eps = args.eps.or(file.eps);
    options.threads = args.job.threads;
    let mut spanner =
        few_crossings::measure_with(&file.points, edges, &options, &mut |at| console.progress(at))?;
    input::restore_settings(&mut spanner, &file, console);
    finish(&spanner, &file.annotations, format, &output, console)
}

fn generate(args: Generate) -> Result<()> {
    let output = Output::new(args.output, None)?;
    let mut options = PresetOptions::default();
    (options.n, options.seed) = (args.n, args.seed);
    (options.eps, options.cones) = (args.eps, args.cones);
    output.write(&io::write_points(&presets::generate(args.preset, &options)?))
}

fn finish(
    spanner: &Spanner,
    annotations: &Annotations,
    format: Format,
    output: &Output,
    console: &mut Console,
) -> Result<()> {
    if let Some([repeat, first]) = spanner.duplicates.first() {
        let count = spanner.duplicates.len();
        console.note(&format!("Repeated points get no edges: {count} in all, such as index {repeat}, which repeats {first}."));
    }
    if let Some(warning) = io::warning(spanner, annotations, format) {
        console.note(&warning);
    }
    if let (Some(true), Some(k)) = (spanner.parameters.fit, spanner.cones)
        && format != Format::Json
    {
        console.note(&format!("Fitted cones: k = {k}."));
    }
    if let Some(optimum) = spanner.optimum.filter(|_| format != Format::Json) {
        let label = if spanner.lower_from_file { "The file's claim" } else { "Optimum" };
        console.note(&format!("{label}: {}", serde_json::to_string(&optimum)?));
    }
    if let Some(stats) = spanner.stats.as_ref().filter(|_| format != Format::Json) {
        console.note(&format!("Statistics: {}", serde_json::to_string(stats)?));
    }
    let places = annotations.lon_lat.as_deref().zip(annotations.centre());
    if let Some(note) =
        places.and_then(|(places, centre)| io::distortion_about(places, centre).note)
    {
        console.note(&note);
    }
    console.clear();
    output.write(&io::write(spanner, annotations, format)?)
}
