//! A study as one flat table: which columns it has, and what values each takes.

use std::borrow::Cow;
use std::collections::HashMap;

use fibrecol_study::results::{CaseResult, Header, Quantity, Sense, Units, Value};

use crate::chart::Range;
use crate::order::Order;

/// A column with more distinct values than this counts as continuous.
const MOST_LEVELS: usize = 128;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Name,
    Parameter,
    /// An input that `cases` may vary. It can be plotted, but is not in the summary.
    Input,
    Result,
    /// A result fit for a short table.
    Headline,
}

#[derive(Debug)]
pub struct Column {
    /// Its place in a [`Row`].
    pub id: usize,
    pub name: String,
    /// As its result declares it; empty for a parameter or an input.
    pub label: String,
    /// Which of its analysis's curves it belongs to, where there may be several.
    pub item: Option<usize>,
    pub quantity: Quantity,
    pub role: Role,
    pub sense: Sense,
    /// Of its numbers, as stored.
    pub range: Range,
    pub numbers: usize,
    pub nulls: usize,
    pub sum: f64,
    /// Its distinct values in order of appearance, if it has few.
    pub levels: Option<Vec<Value>>,
    pub has_text: bool,
    /// The numbers among `levels`, rising, each with its place there.
    sorted_levels: Vec<(f64, usize)>,
}

/// One case's values, by [`Column::id`]. `None` where the case has no such column.
#[derive(Clone)]
pub struct Row(Vec<Option<Value>>);

impl Row {
    pub fn get(&self, column: &Column) -> Option<&Value> {
        self.0.get(column.id)?.as_ref()
    }

    pub fn number(&self, column: &Column) -> Option<f64> {
        self.get(column)?.number()
    }
}

impl Column {
    fn observe(&mut self, value: &Value) {
        match value {
            Value::Null => {
                self.nulls += 1;
                return;
            }
            Value::Number(number) => {
                self.range = self.range.with(*number);
                self.numbers += 1;
                self.sum += number;
            }
            Value::Text(_) | Value::Flag(_) => self.has_text = true,
        }
        if self.level(value).is_some() {
            return;
        }
        match &mut self.levels {
            Some(levels) if levels.len() < MOST_LEVELS => {
                if let Some(number) = value.number().filter(|number| !number.is_nan()) {
                    let place = self.sorted_levels.partition_point(|(n, _)| *n < number);
                    self.sorted_levels.insert(place, (number, levels.len()));
                }
                levels.push(value.clone());
            }
            _ => self.levels = None,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.numbers == 0 && !self.has_text
    }

    pub fn varies(&self) -> bool {
        match &self.levels {
            Some(levels) if self.has_text => levels.len() > 1,
            _ => self.has_text || self.range.varies(),
        }
    }

    pub fn is_result(&self) -> bool {
        matches!(self.role, Role::Result | Role::Headline)
    }

    /// The name without its unit.
    pub fn stem(&self) -> &str {
        if self.is_result() {
            self.quantity.stem(&self.name)
        } else {
            &self.name
        }
    }

    /// The name in `summary.csv`.
    pub fn heading(&self, units: Units) -> String {
        [self.stem(), self.quantity.suffix(units)].concat()
    }

    /// `axial` for `axial.peak_load_kN`.
    pub fn analysis(&self) -> &str {
        self.name.split('.').next().unwrap_or_default()
    }

    /// The place of `value` among the column's few values.
    pub fn level(&self, value: &Value) -> Option<usize> {
        let levels = self.levels.as_ref()?;
        let Some(number) = value.number() else {
            return levels.iter().position(|level| level == value);
        };
        let place = self.sorted_levels.partition_point(|(n, _)| *n < number);
        let &(found, level) = self.sorted_levels.get(place)?;
        (found == number).then_some(level)
    }

    /// `zile` for `strength.zile.strength_MPa`.
    pub fn formula(&self) -> Option<&str> {
        self.name
            .strip_prefix("strength.")?
            .strip_suffix(".strength_MPa")
    }

    /// Whether this is a key of the map that `other` holds, as a shape's width is.
    pub fn is_inside(&self, other: &Column) -> bool {
        let rest = self.name.strip_prefix(&other.name);
        rest.is_some_and(|rest| rest.starts_with('.'))
    }

    pub fn is_utilisation(&self) -> bool {
        self.sense == Sense::Utilisation
    }
}

#[derive(Default)]
pub struct Columns {
    all: Vec<Column>,
    ids: HashMap<String, usize>,
    /// Ids in the order of a case's own summary, whichever case brought each.
    order: Vec<usize>,
    /// The column that last followed each. Cases are mostly alike, so this saves most hashing.
    next: Vec<usize>,
    /// Whether cases that were not observed may have other loads and angles.
    pub is_partial: bool,
}

impl Columns {
    pub fn new(header: &Header) -> Self {
        let mut columns = Self::default();
        let mut last = columns.insert(&Heading::NAME, 0);
        for parameter in &header.parameters {
            last = columns.insert(
                &Heading::of_input(&parameter.key, parameter.quantity, Role::Parameter),
                last,
            );
        }
        columns
    }

    fn insert(&mut self, heading: &Heading<'_>, after: usize) -> usize {
        let Heading {
            name,
            label,
            item,
            quantity,
            role,
            sense,
        } = *heading;
        let id = self.all.len();
        self.all.push(Column {
            id,
            name: name.to_owned(),
            label: label.to_owned(),
            item,
            quantity,
            role,
            sense,
            range: Range::default(),
            numbers: 0,
            nulls: 0,
            sum: 0.0,
            levels: Some(Vec::new()),
            has_text: false,
            sorted_levels: Vec::new(),
        });
        self.ids.insert(name.to_owned(), id);
        self.next.push(id);
        let place = self
            .order
            .iter()
            .rposition(|&other| other == after)
            .map_or(0, |at| at + 1);
        self.order.insert(place, id);
        id
    }

    fn id(&self, name: &str, previous: usize) -> Option<usize> {
        let guess = self.next[previous];
        if self.all[guess].name == name {
            Some(guess)
        } else {
            self.ids.get(name).copied()
        }
    }

    /// Takes in a case's columns and values.
    pub fn observe(&mut self, case: &CaseResult) {
        let mut previous = 0;
        each_value(case, |heading, value| {
            let id = self
                .id(heading.name, previous)
                .unwrap_or_else(|| self.insert(&heading, previous));
            if heading.role != Role::Input || self.all[id].role == Role::Input {
                self.all[id].observe(&value);
            }
            self.next[previous] = id;
            previous = id;
        });
    }

    pub fn row(&self, case: &CaseResult) -> Row {
        let mut row = vec![None; self.all.len()];
        let mut previous = 0;
        each_value(case, |heading, value| {
            if let Some(id) = self.id(heading.name, previous) {
                row[id].get_or_insert_with(|| value.into_owned());
                previous = id;
            }
        });
        Row(row)
    }

    pub fn iter(&self) -> impl Iterator<Item = &Column> {
        self.order.iter().map(|&id| &self.all[id])
    }

    pub fn parameters(&self) -> impl Iterator<Item = &Column> {
        self.all
            .iter()
            .filter(|column| column.role == Role::Parameter)
    }

    /// The parameters that take more than one value.
    pub fn varied(&self) -> impl Iterator<Item = &Column> {
        self.parameters().filter(|column| column.varies())
    }

    pub fn formulas(&self) -> impl Iterator<Item = &Column> {
        self.iter().filter(|column| column.formula().is_some())
    }

    pub fn get(&self, name: &str) -> Option<&Column> {
        self.ids.get(name).map(|&id| &self.all[id])
    }

    /// The column that a user means by `name`, or else a message that offers the nearest.
    pub fn find(&self, name: &str) -> Result<&Column, String> {
        let results_first = || {
            self.iter()
                .filter(|c| c.is_result())
                .chain(self.iter().filter(|c| !c.is_result()))
        };
        let found = self.get(name).or_else(|| {
            results_first().find(|column| column.quantity.is_meant(column.stem(), name))
        });
        found.ok_or_else(|| {
            let name = crate::text::elide(name, 80);
            let likeness = |column: &&Column| strsim::sorensen_dice(&name, &column.name);
            let nearest = self
                .iter()
                .max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
            let hint = match nearest.filter(|column| likeness(column) > 0.4) {
                Some(column) => format!("Did you mean `{}`?", column.name),
                None => "Use the name of a column of summary.csv.".to_owned(),
            };
            format!("no parameter or result is named `{name}`. {hint}")
        })
    }

    /// Up to `most` headline results, each with the name of what governs it.
    pub fn for_table(&self, most: usize) -> Vec<&Column> {
        let columns = self.headline(most).into_iter();
        columns
            .flat_map(|column| std::iter::once(column).chain(self.governing(column)))
            .collect()
    }

    /// The name of the load that a utilisation belongs to, or of the limit that ends a cantilever.
    pub fn governing(&self, column: &Column) -> Option<&Column> {
        match column.name.as_str() {
            "ductility.ultimate_displacement_mm" => self.get("ductility.failure"),
            _ => self
                .get("capacity.governing")
                .filter(|_| column.is_utilisation()),
        }
    }

    /// Up to `most` headline results, shared fairly among the analyses.
    pub fn headline(&self, most: usize) -> Vec<&Column> {
        let all = || {
            self.iter()
                .filter(|c| c.role == Role::Headline && (!c.is_empty() || c.is_utilisation()))
        };
        let fullest = all().map(|column| column.numbers).max().unwrap_or(0);
        // These have tables of their own. A gap in any other analysis is news, and stays in sight.
        let is_sparse = |column: &Column| {
            matches!(column.analysis(), "concrete" | "strength") && 3 * column.numbers <= fullest
        };
        let mut seen: HashMap<&str, usize> = HashMap::new();
        let mut ranked = Vec::new();
        for column in all().filter(|column| !is_sparse(column)) {
            let rank = seen.entry(column.analysis()).or_default();
            // The concrete's figures come with every study, and give way to what was asked for.
            let handicap = if column.analysis() == "concrete" {
                7
            } else {
                0
            };
            ranked.push((2 * *rank + handicap, ranked.len(), column));
            *rank += 1;
        }
        ranked.order_by_key(|&(rank, place, _)| (rank, place));
        ranked.truncate(most);
        ranked.order_by_key(|&(_, place, _)| place);
        ranked.into_iter().map(|(_, _, column)| column).collect()
    }
}

/// What a case says of one of its columns.
#[derive(Clone, Copy)]
struct Heading<'a> {
    name: &'a str,
    label: &'a str,
    item: Option<usize>,
    quantity: Quantity,
    role: Role,
    sense: Sense,
}

impl<'a> Heading<'a> {
    const NAME: Self = Self {
        label: "Case",
        ..Self::of_input("name", Quantity::Number, Role::Name)
    };

    const fn of_input(name: &'a str, quantity: Quantity, role: Role) -> Self {
        Self {
            name,
            label: "",
            item: None,
            quantity,
            role,
            sense: Sense::Capacity,
        }
    }
}

fn each_value(case: &CaseResult, mut visit: impl FnMut(Heading<'_>, Cow<'_, Value>)) {
    visit(Heading::NAME, Cow::Owned(case.name.clone().into()));
    for (key, value) in &case.parameters {
        visit(
            Heading::of_input(key, Quantity::Number, Role::Parameter),
            Cow::Borrowed(value),
        );
    }
    for figure in case.summary() {
        let role = if figure.main {
            Role::Headline
        } else {
            Role::Result
        };
        let heading = Heading {
            name: &figure.name,
            label: &figure.label,
            item: figure.item,
            quantity: figure.quantity,
            role,
            sense: figure.sense,
        };
        visit(heading, Cow::Owned(figure.value));
    }
    for input in case.detail.iter().flat_map(|detail| &detail.inputs) {
        visit(
            Heading::of_input(&input.key, input.quantity, Role::Input),
            Cow::Borrowed(&input.value),
        );
    }
}
