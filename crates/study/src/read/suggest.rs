//! Matching words as people type them, and what to say when none matches.

use crate::synonyms::SYNONYMS;

/// A word without what people vary: letter case, and the mark between its parts.
pub fn folded(word: &str) -> impl Iterator<Item = char> {
    word.trim().chars().map(|c| match c {
        '-' | '−' | '–' | '.' => '_',
        _ if c.is_whitespace() => '_',
        _ => c.to_ascii_lowercase(),
    })
}

pub fn same_word(a: &str, b: &str) -> bool {
    // Most comparisons are with a key of another first letter.
    let differ = |(a, b): (u8, u8)| {
        a.is_ascii_alphabetic() && b.is_ascii_alphanumeric() && !a.eq_ignore_ascii_case(&b)
    };
    !a.bytes().zip(b.bytes()).take(1).any(differ) && (a == b || folded(a).eq(folded(b)))
}

/// Whether `typed` is a name with other marks between its parts, as `ACI 318-19` is `aci318-19`.
/// A word that starts with a sign, as a face does, is no name.
pub fn same_name(name: &str, typed: &str) -> bool {
    let letters = |word| folded(word).filter(|c| c.is_alphanumeric());
    name.starts_with(char::is_alphabetic) && letters(name).eq(letters(typed))
}

/// The candidate that `typed` is most likely a slip or another word for.
pub fn nearest<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let is_typed = |other: &&str| same_word(other, typed);
    let meant = SYNONYMS
        .iter()
        .find(|(_, others)| others.iter().any(is_typed));
    let typed: String = folded(typed).take(100).collect();
    let likeness = |candidate: &str| {
        if meant.is_some_and(|(word, _)| *word == candidate) {
            return 1.0;
        }
        let candidate: String = folded(candidate).collect();
        let is_part = typed.len() >= 4 && candidate.contains(&typed);
        let edits = strsim::normalized_damerau_levenshtein(&typed, &candidate);
        if is_part { edits.max(0.6) } else { edits }
    };
    known
        .into_iter()
        .map(|candidate| (likeness(candidate), candidate))
        .filter(|(likeness, _)| *likeness >= 0.55)
        .reduce(|best, next| if next.0 > best.0 { next } else { best })
        .map(|(_, candidate)| candidate)
}

/// The likeliest of the known words, or else all of them.
pub fn advice(typed: &str, known: &[&str]) -> String {
    match nearest(typed, known.iter().copied()) {
        Some(word) => format!("did you mean `{word}`?"),
        None if known.len() > 30 => format!("use one such as {}", either(&known[..10])),
        None => format!("use {}", either(known)),
    }
}

/// Words as a list of alternatives.
pub fn either(words: &[&str]) -> String {
    match words {
        [] => String::new(),
        [only] => format!("`{only}`"),
        [first @ .., last] => format!("`{}` or `{last}`", first.join("`, `")),
    }
}

/// The user's text, short enough for a message.
pub fn quoted(text: &str) -> String {
    let shown: String = text
        .chars()
        .take(60)
        .map(|c| if c.is_control() { ' ' } else { c })
        .collect();
    let more = if text.chars().nth(60).is_some() {
        "..."
    } else {
        ""
    };
    format!("`{shown}{more}`")
}
