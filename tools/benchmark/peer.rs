//! The side of Rust's `semver` crate. compare.mjs runs it:
//!   peer time|answers WORK FOLDER
//!   peer accepts range|version FILE
//!   peer lockfile FILE

use semver::{Version, VersionReq};
use std::hint::black_box;
use std::time::{Duration, Instant};

fn lines(path: &str) -> Vec<String> {
    let text = std::fs::read_to_string(path).expect("a readable input");
    text.lines().map(String::from).collect()
}

fn fields(line: &str) -> Vec<String> {
    line.split('\t').map(String::from).collect()
}

fn version(text: &str) -> Version {
    Version::parse(text).expect("a version that the crate accepts")
}

fn range(text: &str) -> VersionReq {
    VersionReq::parse(text).expect("a range that the crate accepts")
}

fn printed(version: &Version) -> String {
    let text = version.to_string();
    text.split('+').next().unwrap_or_default().to_string()
}

/// Counts the answers of a pass, and prints them if asked to.
struct Sink {
    prints: bool,
    items: u32,
}

impl Sink {
    fn take<T>(&mut self, answer: &T, print: impl Fn(&T) -> String) {
        black_box(answer);
        self.items += 1;
        if self.prints {
            println!("{}", print(answer));
        }
    }
}

fn run(prints: bool, pass: impl Fn(&mut Sink)) {
    pass(&mut Sink { prints, items: 0 });
    if prints {
        return;
    }
    let mut sink = Sink {
        prints: false,
        items: 0,
    };
    let start = Instant::now();
    while start.elapsed() < Duration::from_millis(200) {
        pass(&mut sink);
    }
    let nanoseconds = start.elapsed().as_secs_f64() * 1e9;
    println!("{}", nanoseconds / f64::from(sink.items));
}

fn work(prints: bool, name: &str, folder: &str) {
    let table = |file: &str| -> Vec<Vec<String>> {
        let rows = lines(&format!("{folder}/{file}"));
        rows.iter().map(|line| fields(line)).collect()
    };
    let versions = lines(&format!("{folder}/versions.txt"));
    let ranges = lines(&format!("{folder}/ranges.txt"));
    let locked = table("locked.tsv");
    let packages = table("packages.tsv");
    // Cargo has no `||`, so its side is handed each alternative apart.
    let apart = || -> Vec<(Vec<&str>, &str)> {
        let rows = locked.iter();
        rows.map(|row| (row[0].split("||").collect(), row[1].as_str()))
            .collect()
    };
    match name {
        "range-any" => {
            let rows = apart();
            run(prints, |sink| {
                for (parts, _) in &rows {
                    for part in &parts[1..] {
                        black_box(&range(part));
                    }
                    sink.take(&range(parts[0]), VersionReq::to_string);
                }
            })
        }
        "satisfies-any" => {
            let rows = apart();
            run(prints, |sink| {
                for (parts, text) in &rows {
                    let version = version(text);
                    let matches = parts.iter().filter(|part| range(part).matches(&version));
                    sink.take(&(matches.count() > 0), bool::to_string);
                }
            })
        }
        "contains-any" => {
            let parse = |(parts, text): (Vec<&str>, &str)| -> (Vec<_>, _) {
                (parts.into_iter().map(range).collect(), version(text))
            };
            let pairs: Vec<_> = apart().into_iter().map(parse).collect();
            run(prints, |sink| {
                for (ranges, version) in &pairs {
                    let matches = ranges.iter().any(|range| range.matches(version));
                    sink.take(&matches, bool::to_string);
                }
            })
        }
        "version" => run(prints, |sink| {
            for text in &versions {
                sink.take(&version(text), printed);
            }
        }),
        "range" => run(prints, |sink| {
            for text in &ranges {
                sink.take(&range(text), VersionReq::to_string);
            }
        }),
        "satisfies" => run(prints, |sink| {
            for row in &locked {
                sink.take(&range(&row[0]).matches(&version(&row[1])), bool::to_string);
            }
        }),
        "contains" => {
            let parse = |row: &Vec<String>| (range(&row[0]), version(&row[1]));
            let pairs: Vec<_> = locked.iter().map(parse).collect();
            run(prints, |sink| {
                for (range, version) in &pairs {
                    sink.take(&range.matches(version), bool::to_string);
                }
            })
        }
        "sort" => run(prints, |sink| {
            let mut parsed: Vec<_> = versions.iter().map(|text| version(text)).collect();
            parsed.sort_unstable();
            for version in &parsed {
                sink.take(version, printed);
            }
        }),
        "max" => run(prints, |sink| {
            for package in packages.chunks(2) {
                let parsed: Vec<_> = package[0].iter().map(|text| version(text)).collect();
                for text in &package[1] {
                    let range = range(text);
                    let best = parsed.iter().filter(|one| range.matches(one)).max();
                    sink.take(&best, |best| best.map_or("null".to_string(), printed));
                }
            }
        }),
        _ => panic!("there is no work {name}"),
    }
}

fn main() {
    let words: Vec<String> = std::env::args().collect();
    if words[1] == "lockfile" {
        for text in lines(&words[2]) {
            black_box(range(&text));
        }
        return;
    }
    if words[1] != "accepts" {
        return work(words[1] == "answers", &words[2], &words[3]);
    }
    for text in lines(&words[3]) {
        match words[2].as_str() {
            "range" => println!("{}", VersionReq::parse(&text).is_ok()),
            _ => println!("{}", Version::parse(&text).is_ok()),
        }
    }
}
