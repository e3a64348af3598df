//! Engineers' other words for our keys and their values, which no likeness of spelling would find.

pub const SYNONYMS: [(&str, &[&str]); 14] = [
    ("width", &["b"]),
    ("depth", &["h", "height"]),
    ("diameter", &["d", "dia", "size"]),
    ("layers", &["plies", "ply"]),
    ("modulus", &["e", "ef"]),
    ("spacing", &["s", "pitch"]),
    ("bars", &["rebar", "reinforcement"]),
    ("ties", &["stirrups", "links", "hoops"]),
    ("wrap", &["jacket", "frp"]),
    ("P", &["n", "ned", "pu"]),
    ("SI", &["metric"]),
    ("US", &["imperial"]),
    ("en1992-2004", &["ec2", "eurocode", "eurocode 2"]),
    ("aci318-19", &["aci"]),
];

#[cfg(test)]
mod tests {
    use crate::{Key, Kind, STUDY};

    #[test]
    fn each_stands_for_a_declared_word() {
        for (word, _) in super::SYNONYMS {
            let has_it = |key: &Key| {
                key.name == word || matches!(&key.kind, Kind::Word(words) if words.contains(&word))
            };
            assert!(STUDY.all().into_iter().any(has_it), "{word}");
        }
    }
}
