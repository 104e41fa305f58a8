//! Where the answer goes.

use crate::Shell;
use few_crossings::io::Format;

const BUILD: &str = "few-crossings build --algorithm greedy";

#[test]
fn the_ending_chooses_the_format_unless_the_flag_does() {
    let shell = Shell::new();
    for format in Format::ALL {
        let expected = shell.ok(&format!("{BUILD} square.csv --format {format}"));
        let name = format!("out.{}", format.extension().to_uppercase());
        assert_eq!(shell.ok(&format!("{BUILD} square.csv -o {name} && cat {name}")), expected);
        assert_eq!(
            shell.ok(&format!("{BUILD} square.csv --format {format} -o a.svg && cat a.svg")),
            expected
        );
    }
    assert!(
        shell.ok(&format!("{BUILD} square.csv -o out && cat out")).starts_with("{\"version\":1")
    );
    shell.fails(&format!("{BUILD} square.csv -o out.png"), 1, "cannot write .png");
}

#[test]
fn a_failure_leaves_the_old_file_and_no_other() {
    let shell = Shell::new();
    shell.ok("echo old > out.json; echo '1,x' > bad.csv; few-crossings generate uniform --n 500 -o many.csv");
    shell.fails(&format!("{BUILD} bad.csv -o out.json"), 1, "line 1");
    shell.fails(&format!("{BUILD} square.csv --eps 0 -o out.json"), 1, "eps");
    // A limit on file size stands for a disk that fills up half way.
    shell.fails(
        &format!("trap '' XFSZ; ulimit -f 1; {BUILD} many.csv -o out.json"),
        1,
        "cannot write",
    );
    shell.fails(&format!("{BUILD} square.csv -o ./square.csv"), 1, "it is the input file");
    shell.fails(&format!("{BUILD} bad.csv -o absent/out.json"), 1, "cannot write absent/out.json");
    shell.fails(&format!("{BUILD} square.csv -o ."), 1, "it is a folder");
    assert_eq!(shell.ok("cat out.json; ls -A"), "old\nbad.csv\nmany.csv\nout.json\nsquare.csv\n");
}

#[test]
fn links_permissions_and_pipes_are_kept() {
    let shell = Shell::new();
    shell.ok("echo old > real; chmod 640 real; ln -s real link; mkfifo pipe");
    shell.ok(&format!("umask 022; {BUILD} square.csv -o link && {BUILD} square.csv -o new && test -L link && cmp real new"));
    assert_eq!(shell.ok("ls -l new real | cut -c1-10"), "-rw-r--r--\n-rw-r-----\n");
    shell.ok(&format!("{BUILD} square.csv -o pipe & cmp pipe new && wait && test -p pipe"));
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    let outcome =
        Shell::new().run("{ few-crossings generate uniform --n 50000; echo $? >&2; } | head -n 1");
    assert_eq!((&*outcome.stdout, &*outcome.stderr), ("x,y\n", "0\n"));
}
