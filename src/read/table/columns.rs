//! Which column is read for each role, once the headings, the header and the options have had their say.

use super::Table;
use super::chosen::{chosen_column, role_named};
use super::layout::Layout;
use super::plane::{self, role_of_title};
use crate::data::{InputPlane, Variable};
use crate::message::read::{TableError, TableNote, offering, suggesting};
use crate::message::{Error, Message, Result};
use crate::parse::number;
use crate::read::options::ReadOptions;
use crate::read::vocabulary::heading::{self, WIND_HEIGHT};
use crate::read::vocabulary::role::{Claim, Rank, Role};
use crate::read::vocabulary::unit::stated_in;
use crate::read::vocabulary::words::is_missing;

/// The most columns that are held against the sun.
const MOST_CANDIDATES: usize = 60;

/// A column to read.
#[derive(Clone, Copy, Debug)]
pub struct Pick {
    /// Its place, from 0.
    pub column: usize,
    /// What it holds.
    pub claim: Claim,
    /// The column of its quality flags.
    pub quality: Option<usize>,
}

/// The columns to read: one for each role, and any number of candidates for global radiation.
pub struct Picks {
    pub all: Vec<Pick>,
    /// The plane of the radiation that is read as global, if it is tilted.
    pub plane: Option<InputPlane>,
}

/// Picks the columns of `table`.
///
/// # Errors
///
/// If the only radiation is on an unknown plane, or several columns could equally be the global one.
pub fn pick(table: &Table, notes: &mut Vec<Message>) -> Result<Picks> {
    let layout = &table.layout;
    check_chosen(layout, table.options)?;
    let mut claims = claims_by_content(table);
    if !table.provider.is_known() && !table.options.columns.contains_key("ghi") {
        mark_candidates(table, &mut claims);
    }
    let plane = plane::settle(table, &mut claims, notes)?;
    let mut all = best_of_each_role(table, &claims);
    let has = |all: &[Pick], variable| all.iter().any(|pick| pick.claim.role == Role::Value(variable));
    let has_humidity = has(&all, Variable::Humidity);
    let is_summed = plane.is_some() && !has(&all, Variable::Ghi);
    let has_global = has(&all, Variable::Ghi) || all.iter().any(|pick| pick.claim.role == Role::Candidate);
    all.retain(|pick| match pick.claim.role {
        Role::Value(Variable::DewPoint) => !has_humidity || pick.claim.rank == Rank::Chosen,
        Role::Clearness => !has_global && plane.is_none(),
        role => !role.is_tilted() || is_summed,
    });
    for pick in &all {
        match pick.claim.role {
            Role::GHI => check_rivals(layout, &claims, *pick, notes)?,
            Role::Value(Variable::Dhi | Variable::Dni) | Role::Beam => {
                notes.extend(doubt_part(layout, &claims, *pick))
            }
            Role::Value(Variable::Wind) if pick.claim.rank == Rank::Guess => {
                notes.push(TableNote::WindByUnit { column: layout.name(pick.column) }.into())
            }
            _ => {}
        }
    }
    Ok(Picks { all, plane })
}

fn check_chosen(layout: &Layout, options: &ReadOptions) -> Result<()> {
    for (role, name) in &options.columns {
        if role_named(role).is_none() {
            let variables = Variable::ALL.iter().map(|variable| variable.name());
            let roles = variables.chain(Role::NAMED.map(|(name, _)| name)).collect();
            return Err(TableError::UnknownRole { role: role.clone(), roles }.into());
        } else if name != "none" && chosen_column(&layout.headings, name).is_none() {
            let columns = layout.names(0..layout.headings.len());
            return Err(TableError::NoSuchColumn { name: name.clone(), columns }.into());
        }
    }
    Ok(())
}

/// What the headings claim, with what the first rows add: dates, units and quality flags.
fn claims_by_content(table: &Table) -> Vec<Option<Claim>> {
    let layout = &table.layout;
    let mut claims = layout.claims.clone();
    for (column, part) in &layout.timing.columns {
        claims[*column] = Some(Claim::new(Role::When(*part), Rank::Exact));
    }
    let has = |variable| claims.iter().flatten().any(|claim| claim.role == Role::Value(variable));
    // Beside diffuse radiation and no wind, "dir" is the direct and no direction.
    let could_be_direct = has(Variable::Dhi) && !has(Variable::Wind);
    for (column, claim) in claims.iter_mut().enumerate() {
        let cell = layout.sample[0].cell(column);
        let is_open = claim.is_some_and(|claim| claim.rank == Rank::Exact);
        if could_be_direct && is_open && heading::name(&layout.headings[column]) == "dir" {
            *claim = Some(Claim::new(Role::Beam, Rank::Loose));
        } else if table.provider.quality.is_some() && layout.below[column].chars().any(char::is_alphabetic) {
            *claim = None;
        } else if claim.is_none()
            && !cell.starts_with(|first: char| first.is_ascii_digit())
            && cell.contains('/')
        {
            *claim = stated_in(cell).map(|_| Claim::new(Role::Unit, Rank::Guess));
        }
    }
    claims
}

/// Where no heading vouches for one column of radiation, marks those that the sun must choose from.
fn mark_candidates(table: &Table, claims: &mut [Option<Claim>]) {
    let all = 0..claims.len();
    let having = |rank: Rank| -> Vec<usize> {
        all.clone()
            .filter(|column| {
                claims[*column].is_some_and(|claim| claim.role == Role::GHI && claim.rank == rank)
            })
            .collect()
    };
    let has = |is_it: &dyn Fn(Claim) -> bool| claims.iter().flatten().any(|claim| is_it(*claim));
    let has_parts = has(&|claim| claim.role == Role::Value(Variable::Dhi))
        && has(&|claim| matches!(claim.role, Role::Beam | Role::Value(Variable::Dni)))
        || has(&|claim| claim.role == Role::Clearness) && having(Rank::Guess).is_empty();
    let (loose, by_unit) = (having(Rank::Loose), having(Rank::Guess));
    let name = |column: &usize| heading::name(&table.layout.headings[*column]);
    if has(&|claim| claim.role == Role::GHI && claim.rank > Rank::Loose) {
        return;
    } else if let Some(first) = loose.first() {
        if loose.iter().any(|column| name(column) != name(first)) {
            loose
                .into_iter()
                .for_each(|column| claims[column] = Some(Claim::new(Role::Candidate, Rank::Loose)));
        }
        return;
    }
    let mut open = by_unit;
    if !has(&|claim| claim.role.is_tilted()) {
        open.extend(
            all.clone().filter(|column| claims[*column].is_none() && could_be_values(&table.layout, *column)),
        );
    }
    if open.len() > 1 {
        open.retain(|column| !counts_rows(&table.layout, *column));
    }
    let is_alone = open.len() == 1 && !has(&|claim| claim.role.is_value() && claim.rank > Rank::Guess);
    // A title or a unit that the user gives vouches for a table's only column.
    let vouched = role_of_title(&table.header).or(table.options.unit.map(|_| Role::GHI)).filter(|_| is_alone);
    for (place, column) in open.into_iter().enumerate() {
        let role = match vouched {
            Some(role) => role,
            None if place < MOST_CANDIDATES && !has_parts => Role::Candidate,
            None => Role::Other,
        };
        claims[column] = Some(Claim::new(role, Rank::Guess));
    }
}

/// Whether the first cells of `column` begin as numbers do, or are all gaps.
fn could_be_values(layout: &Layout, column: usize) -> bool {
    let cells = || layout.sample.iter().map(|row| row.cell(column));
    cells().any(|cell| number::leading(cell).is_some() || number::parse(cell).is_some())
        || !layout.headings[column].is_empty() && cells().all(is_missing)
}

fn counts_rows(layout: &Layout, column: usize) -> bool {
    let numbers: Vec<f64> = layout.sample.iter().filter_map(|row| number::value(row.cell(column))).collect();
    numbers.len() > 2 && numbers.windows(2).all(|pair| pair[1] == pair[0] + 1.0)
}

/// What makes a column the one to read of several with its role: how surely its heading names that, how well its
/// plane or height fits, and then whether the name is exact.
type Worth = (Rank, f64, Rank);

fn worth(layout: &Layout, column: usize, claim: Claim) -> Worth {
    let label = layout.label(column);
    let fitness = match claim.role {
        Role::Value(Variable::Wind) if claim.rank > Rank::Guess => {
            -heading::height(&label).map_or(0.1, |height| (height / WIND_HEIGHT).ln().abs())
        }
        Role::Value(Variable::Ghi | Variable::Dhi) | Role::Beam => {
            f64::from(heading::says_horizontal(&label))
        }
        _ => 0.0,
    };
    (if claim.rank == Rank::Exact { Rank::Clear } else { claim.rank }, fitness, claim.rank)
}

fn best_of_each_role(table: &Table, claims: &[Option<Claim>]) -> Vec<Pick> {
    let layout = &table.layout;
    let mut picks: Vec<Pick> = Vec::new();
    for (column, claim) in claims.iter().enumerate().filter_map(|(column, claim)| Some((column, (*claim)?))) {
        let quality = table.provider.quality.and_then(|(flags, _)| {
            (column..claims.len())
                .take_while(|next| layout.headings[*next] == layout.headings[column])
                .find(|next| layout.below[*next] == flags)
        });
        let mut new = Pick { column, claim, quality };
        match picks.iter_mut().find(|pick| pick.claim.role == claim.role && claim.role != Role::Candidate) {
            Some(pick) => {
                if worth(layout, pick.column, pick.claim) < worth(layout, column, claim) {
                    std::mem::swap(pick, &mut new);
                }
                if claim.role == Role::Station && picks.iter().all(|pick| pick.claim.role != Role::Alias) {
                    picks.push(Pick { claim: Claim::new(Role::Alias, new.claim.rank), ..new });
                }
            }
            None if !matches!(claim.role, Role::Other | Role::Parameter | Role::When(_)) => picks.push(new),
            None => {}
        }
    }
    picks
}

/// Asks which of `columns` is global radiation.
pub fn which_column(layout: &Layout, columns: &[usize], error: fn(Vec<String>) -> TableError) -> Error {
    let choices = columns.iter().take(6).map(|column| format!("ghi={}", column + 1));
    offering(error(layout.names(columns.iter().copied())), "columns", choices)
}

/// The columns that have the role of `pick`, and for which `is_as_good` holds of their worth and of its.
fn rivals(
    layout: &Layout,
    claims: &[Option<Claim>],
    pick: Pick,
    is_as_good: fn(Worth, Worth) -> bool,
) -> Vec<usize> {
    let own = worth(layout, pick.column, pick.claim);
    let is_rival = |column: &usize| {
        claims[*column].is_some_and(|claim| {
            claim.role == pick.claim.role && is_as_good(worth(layout, *column, claim), own)
        })
    };
    (0..claims.len()).filter(is_rival).collect()
}

/// A warning, if another column could as well be this `part` of the radiation, as a tilted sensor's could.
fn doubt_part(layout: &Layout, claims: &[Option<Claim>], part: Pick) -> Option<Message> {
    let (role, name) = (part.claim.role.name()?, |column: usize| heading::name(&layout.headings[column]));
    let mut rivals = rivals(layout, claims, part, |rival, own| (rival.0, rival.1) == (own.0, own.1));
    // Our own name for it leaves no doubt.
    rivals.retain(|rival| name(*rival) != name(part.column) && name(part.column) != role);
    let note =
        TableNote::PartWithRivals { column: layout.name(part.column), rivals: layout.names(rivals.clone()) };
    let choices = rivals.iter().take(3).chain([&part.column]).map(|column| format!("{role}={}", column + 1));
    (!rivals.is_empty() && part.claim.rank <= Rank::Exact).then(|| suggesting(note, "columns", choices))
}

fn check_rivals(
    layout: &Layout,
    claims: &[Option<Claim>],
    ghi: Pick,
    notes: &mut Vec<Message>,
) -> Result<()> {
    let rivals = rivals(layout, claims, ghi, |rival, own| rival == own);
    // Columns with the same name hold one quantity in different units, and are no rivals.
    let name = |column: usize| heading::name(&layout.headings[column]);
    let column = layout.name(ghi.column);
    if rivals.iter().any(|rival| name(*rival) != name(ghi.column)) && ghi.claim.rank <= Rank::Exact {
        return Err(which_column(layout, &rivals, |columns| TableError::RivalColumns { columns }));
    } else if rivals.len() > 1 {
        notes.push(TableNote::FirstOfRivals { columns: rivals.len(), column }.into());
    } else if ghi.claim.rank <= Rank::Loose {
        notes.push(TableNote::ColumnTaken { column }.into());
    }
    Ok(())
}
