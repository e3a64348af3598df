//! Rewrites a study's bare numbers in the other system of units, so that the column stays the same.

use std::collections::BTreeMap;

use crate::read::number::{self, Notation, rounded};
use crate::read::suggest::same_word;
use crate::read::yaml::{self, Content, Yaml};
use crate::read::{Key, Kind};
use crate::study::{CASE, PATHS, STUDY};
use crate::units::{Quantity, Units};

/// The shortest number this close is written, so that converting back restores a round one.
const TOLERANCE: f64 = 1e-5;

pub fn convert(text: &str, wanted: Option<&str>) -> Result<String, String> {
    let document = yaml::load(text).map_err(|fault| fault.message)?;
    let named = |word: Option<&str>| match word.is_some_and(|word| same_word(word, "US")) {
        true => Units::US,
        false => Units::SI,
    };
    let from = named(document.get("units").and_then(Yaml::text));
    let mut found = Conversion {
        text,
        from,
        to: named(wanted),
        numbers: BTreeMap::new(),
    };
    if found.from != found.to {
        found.visit(&STUDY, &document).map_err(|what| {
            format!("the numbers of {what} cannot be converted here. To see the results in other units, use the switch above them")
        })?;
    }
    let (mut converted, mut done) = (String::new(), 0);
    for (start, (end, number)) in found.numbers {
        converted.extend([&text[done..start], &number]);
        done = end;
    }
    Ok(converted + &text[done..])
}

struct Conversion<'t> {
    text: &'t str,
    from: Units,
    to: Units,
    /// By where each starts: its end, and what replaces it.
    numbers: BTreeMap<usize, (usize, String)>,
}

impl Conversion<'_> {
    /// The error names what stands in the way.
    fn visit(&mut self, key: &Key, yaml: &Yaml) -> Result<(), String> {
        let refusal = || Err(format!("`{}`", key.path));
        match (&key.kind, &yaml.content) {
            (_, Content::Empty | Content::Null) => Ok(()),
            (Kind::File, _) => refusal(),
            _ if key.path == "cases_from" => refusal(),
            (Kind::Special, content) => match (key.name, content) {
                ("definitions", _) => Ok(()),
                ("cases", Content::List(cases)) => self.each(&CASE, cases),
                ("sweep", Content::Map(entries)) => entries.iter().try_for_each(|entry| {
                    let swept = PATHS.resolve(&entry.key).map_err(|_| "`sweep`")?.key();
                    match &entry.value.content {
                        Content::List(values) => self.each(swept, values),
                        _ => self.visit(swept, &entry.value),
                    }
                }),
                _ => refusal(),
            },
            (_, Content::Map(_)) if key.range().is_some() && yaml.get("count").is_some() => {
                let mut ends = ["from", "to"].into_iter().filter_map(|end| yaml.get(end));
                ends.try_for_each(|end| self.number(key.quantity(), end))
            }
            (Kind::List { item, .. }, Content::List(items)) => self.each(item, items),
            (Kind::List { item, .. }, _) => self.visit(item, yaml),
            (Kind::Group(_), Content::Map(entries)) => entries.iter().try_for_each(|entry| {
                let inner = key
                    .find(&entry.key)
                    .ok_or_else(|| format!("`{}`", entry.key))?;
                self.visit(inner, &entry.value)
            }),
            (Kind::Group(group), Content::List(items)) => {
                (group.keys.iter().zip(items)).try_for_each(|(key, item)| self.visit(key, item))
            }
            (Kind::Group(_), _) => key
                .shorthand()
                .map_or(Ok(()), |main| self.visit(main, yaml)),
            (Kind::Number { range, .. }, _) => self.number(range.quantity, yaml),
            _ => Ok(()),
        }
    }

    fn each(&mut self, key: &Key, items: &[Yaml]) -> Result<(), String> {
        items.iter().try_for_each(|item| self.visit(key, item))
    }

    fn number(&mut self, quantity: Quantity, yaml: &Yaml) -> Result<(), String> {
        let typed = yaml.text().unwrap_or_default();
        let Ok((number, "")) = number::parse(typed, Notation::TYPED) else {
            return Ok(());
        };
        let exact = number * quantity.convert(1.0, self.to) / quantity.convert(1.0, self.from);
        let is_close = |short: &f64| (short - exact).abs() <= TOLERANCE * exact.abs();
        let shortest = (1..=6).map(|digits| rounded(exact, digits)).find(is_close);
        let new = match exact == number {
            true => typed.to_owned(),
            false => shortest.unwrap_or(exact).to_string(),
        };
        let (start, end) = (yaml.span.start as usize, yaml.span.end as usize);
        // An alias leads here again, perhaps for another quantity.
        let known = self.numbers.entry(start).or_insert((end, new.clone()));
        match known.1 == new && self.text.get(start..end) == Some(typed) {
            true => Ok(()),
            false => Err(format!("an alias or a quoted value (`{typed}`)")),
        }
    }
}
