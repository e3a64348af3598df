//! Slips of typing that YAML would misread, or report in its own words at another line.

use super::document::{Content, Entry, MAX_DEPTH, MAX_VALUES, Yaml, fault};
use crate::read::source::{Fault, Span};

pub fn too_deep() -> String {
    format!(
        "the nesting is deeper than the limit of {MAX_DEPTH} levels; look for brackets that are not closed"
    )
}

pub fn too_many_values() -> String {
    format!(
        "with its aliases written out, the study passes the limit of {MAX_VALUES} values; put many cases in a table, with `cases_from`"
    )
}

/// Looks at the text outside quotes and comments. Depth is checked here as well as in the tree,
/// because the parser takes quadratic time to get through deep brackets.
pub fn check_before_parsing(text: &str) -> Result<(), Fault> {
    if let Some(at) = text.find(|c: char| c.is_control() && !matches!(c, '\n' | '\r' | '\t')) {
        return Err(fault(
            Span::new(at, 1),
            "this is a control character; save the study as plain text, in UTF-8",
        ));
    }
    let (mut start, mut depth) = (0, 0usize);
    for line in text.split_inclusive(['\n', '\r']) {
        for (at, c) in unquoted(line) {
            match c {
                '[' | '{' => depth += 1,
                ']' | '}' => depth = depth.saturating_sub(1),
                '#' => check_comment(line, at)
                    .map_err(|message| fault(Span::new(start + at, 2), message))?,
                _ => check_space(line, at, c)
                    .map_err(|message| fault(Span::new(start + at, c.len_utf8()), message))?,
            }
            if depth > MAX_DEPTH {
                return Err(fault(Span::new(start + at, 1), too_deep()));
            }
        }
        start += line.len();
    }
    Ok(())
}

/// A line's characters outside quotes, up to and including the `#` of a comment.
fn unquoted(line: &str) -> impl Iterator<Item = (usize, char)> {
    let (mut quote, mut previous, mut mark, mut in_comment) = (None, ' ', ':', false);
    line.char_indices().filter(move |&(_, c)| {
        let before = std::mem::replace(&mut previous, c);
        match quote {
            _ if in_comment => return false,
            Some(open) if c == open && before != '\\' => quote = None,
            Some(_) => return false,
            None if matches!(c, '"' | '\'') && ":,[{-".contains(mark) => quote = Some(c),
            None if c == '#' && (before.is_whitespace() || before == '[') => in_comment = true,
            None if c == '#' => return false,
            None => {}
        }
        if !c.is_whitespace() {
            mark = c;
        }
        true
    })
}

/// YAML takes a no-break space for a letter, and would misread the layout round it.
fn check_space(line: &str, at: usize, c: char) -> Result<(), String> {
    let is_odd_space = !c.is_ascii() && (c.is_whitespace() || matches!(c, '\u{200b}' | '\u{feff}'));
    let before = &line[..at];
    let is_layout = || {
        before.ends_with(':')
            || before.trim_end_matches([' ', '-']).is_empty()
            || line[at + c.len_utf8()..].starts_with(['#', '{', '['])
    };
    if is_odd_space && is_layout() {
        return Err(format!(
            "this is a no-break or invisible space (U+{:04X}), as text copied from a page has; type plain spaces in its place",
            u32::from(c)
        ));
    }
    Ok(())
}

/// Refuses a comment that was meant as a bar's name.
fn check_comment(line: &str, at: usize) -> Result<(), String> {
    let (before, after) = (line[..at].trim_end(), &line[at + 1..]);
    let number: String = after
        .chars()
        .take_while(char::is_ascii_digit)
        .take(3)
        .collect();
    let awaits_value =
        before.ends_with([':', '[', ',']) && before.to_lowercase().contains("diameter");
    if awaits_value && !number.is_empty() {
        return Err(format!(
            "`#` starts a comment, so put the bar's name in quotes: \"#{number}\""
        ));
    }
    Ok(())
}

pub fn syntax_fault(text: &str, error: &serde_yaml::Error) -> Fault {
    let at = error
        .location()
        .map_or(0, |location| location.index())
        .min(text.len());
    let said = error.to_string();
    let line_start = text.as_bytes()[..at]
        .iter()
        .rposition(|byte| b"\r\n".contains(byte))
        .map_or(0, |end| end + 1);
    let line = text[line_start..].lines().next().unwrap_or_default();
    let indent = &line[..line.len() - line.trim_start().len()];
    let has = |words: &str| said.contains(words);
    let advice = if has("nesting is deeper") || has("recursion limit") {
        return fault(Span::new(at, 1), too_deep());
    } else if has("aliases written out") || has("repetition limit") {
        return fault(Span::new(at, 1), too_many_values());
    } else if indent.contains('\t') || has("tab character") {
        "YAML does not allow a tab in the indentation; indent with spaces"
    } else if has("more than one document") {
        "a study is one YAML document; remove the second `---`"
    } else if has("flow mapping") || has("flow sequence") {
        "look for a missing comma or closing bracket, here or on the line before"
    } else if has("mapping values are not allowed") || has("could not find expected ':'") {
        "write `key: value`, with a space after the colon and in line with the keys around it; put text that holds a colon in quotes"
    } else if has("quoted scalar") {
        "close the quotes; write a Windows path without quotes, or with `/`"
    } else if has("unknown anchor") {
        "define it first with `&name`; put text that starts with `*` in quotes"
    } else if has("scanning an alias") {
        "put text that starts with `*` in quotes, as in \"*/C1\""
    } else if has("cannot start any token") {
        "remove this character, or put the text in quotes"
    } else {
        "check the indentation, and that brackets and quotes are in pairs"
    };
    fault(
        Span::new(at, 1),
        format!("{advice} (not valid YAML: {said})"),
    )
}

fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
}

fn ends_with_digit(yaml: &Yaml) -> Option<&str> {
    yaml.text()
        .filter(|text| text.ends_with(|c: char| c.is_ascii_digit()))
}

/// `{fc: 32,5}` is `fc: 32` and a key `5`.
pub fn check_map_commas(entries: &[Entry]) -> Result<(), Fault> {
    for (before, after) in entries.iter().zip(entries.iter().skip(1)) {
        let is_tail =
            starts_with_digit(&after.key) && matches!(after.value.content, Content::Empty);
        if let Some(head) = ends_with_digit(&before.value).filter(|_| is_tail) {
            let (key, tail) = (&before.key, &after.key);
            let span = Span {
                start: before.value.span.start,
                end: after.span.end,
            };
            let message = format!(
                "inside braces a comma ends the value of `{key}`; write {head}.{tail} for a decimal, and no comma between thousands"
            );
            return Err(fault(span, message));
        }
    }
    Ok(())
}

/// `[1,500, 2,000]` is four numbers. A comma is suspect where it has no space and others have,
/// or where the next number starts with a zero.
pub fn check_list_commas(items: &[Yaml], text: &str) -> Result<(), Fault> {
    let between = |pair: &[Yaml]| text.get(pair[0].span.end as usize..pair[1].span.start as usize);
    let some_spaced = items.windows(2).any(|pair| between(pair) == Some(", "));
    for pair in items.windows(2).filter(|pair| between(pair) == Some(",")) {
        let (Some(head), Some(tail)) = (ends_with_digit(&pair[0]), pair[1].text()) else {
            continue;
        };
        let digits = tail.bytes().take_while(u8::is_ascii_digit).count();
        let padded = tail.strip_prefix('0').is_some_and(starts_with_digit);
        if padded || (some_spaced && (1..=3).contains(&digits)) {
            let span = Span {
                start: pair[0].span.start,
                end: pair[1].span.end,
            };
            let message = format!(
                "`{head},{tail}` is ambiguous, since in a list a comma ends the value; write one number without a comma, or put a space after the comma for two"
            );
            return Err(fault(span, message));
        }
    }
    Ok(())
}
