//! Which column is read for each role, once the headings, the header and the options have had their say.

use super::chosen::{chosen_column, role_named};
use super::layout::Layout;
use crate::data::Variable;
use crate::message::read::{TableError, TableNote, offering};
use crate::message::{Error, Message, Result};
use crate::parse::number;
use crate::read::options::ReadOptions;
use crate::read::providers::Provider;
use crate::read::vocabulary::header::Header;
use crate::read::vocabulary::heading;
use crate::read::vocabulary::role::{Claim, Rank, Role};
use crate::read::vocabulary::unit::stated_in;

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

fn check_chosen(layout: &Layout, options: &ReadOptions) -> Result<()> {
    for (role, name) in &options.columns {
        if role_named(role).is_none() {
            let variables = Variable::ALL.iter().map(|variable| variable.name());
            let roles = variables.chain(Role::NAMED.map(|(name, _)| name)).collect();
            return Err(TableError::UnknownRole { role: role.clone(), roles }.into());
        } else if name != "none" && chosen_column(&layout.headings, name).is_none() {
            let columns = names(layout, 0..layout.headings.len());
            return Err(TableError::NoSuchColumn { name: name.clone(), columns }.into());
        }
    }
    Ok(())
}

/// The first dozen of `columns`, as a message names them.
fn names(layout: &Layout, columns: impl Iterator<Item = usize>) -> Vec<String> {
    let mut names: Vec<_> = columns.take(13).map(|column| layout.name(column)).collect();
    if let Some(last) = names.get_mut(12) {
        "more".clone_into(last);
    }
    names
}

/// The columns to read, one for each role.
///
/// # Errors
///
/// If the only radiation is on a tilted plane, or several columns could equally be the global one.
pub fn pick(
    layout: &Layout,
    provider: &Provider,
    header: &Header,
    options: &ReadOptions,
    notes: &mut Vec<Message>,
) -> Result<Vec<Pick>> {
    check_chosen(layout, options)?;
    let mut claims = layout.claims.clone();
    layout
        .timing
        .columns
        .iter()
        .for_each(|(column, part)| claims[*column] = Some(Claim::new(Role::When(*part), Rank::Exact)));
    let is_unit = |cell: &str| {
        !cell.starts_with(|first: char| first.is_ascii_digit())
            && cell.contains('/')
            && stated_in(cell).is_some()
    };
    for (claim, cell) in claims.iter_mut().zip(&layout.sample[0].cells) {
        *claim = claim.or(is_unit(cell).then_some(Claim::new(Role::Unit, Rank::Guess)));
    }
    let is_flag =
        |column: usize| provider.quality.is_some() && layout.below[column].chars().any(char::is_alphabetic);
    (0..claims.len()).filter(|column| is_flag(*column)).for_each(|column| claims[column] = None);
    if !claims.iter().flatten().any(|claim| claim.role.is_value()) && !provider.is_known() {
        guess(layout, header, &mut claims)?;
    }
    level(header, provider, &mut claims, notes);

    let mut picks: Vec<Pick> = Vec::new();
    for (column, claim) in claims.iter().enumerate().filter_map(|(column, claim)| Some((column, (*claim)?))) {
        let quality = provider.quality.and_then(|(flags, _)| {
            (column..claims.len())
                .take_while(|next| layout.headings[*next] == layout.headings[column])
                .find(|next| layout.below[*next] == flags)
        });
        match picks.iter_mut().find(|pick| pick.claim.role == claim.role) {
            Some(pick) if pick.claim.rank < claim.rank => *pick = Pick { column, claim, quality },
            None if !matches!(claim.role, Role::Other | Role::When(_)) => {
                picks.push(Pick { column, claim, quality })
            }
            _ => {}
        }
    }

    let find = |role: Role| picks.iter().find(|pick| pick.claim.role == role).copied();
    if let Some(ghi) = find(Role::GHI) {
        check_rivals(layout, &claims, ghi, notes)?;
    } else if let Some(tilted) =
        [Role::PlaneGlobal, Role::Tilted, Role::PlaneBeam, Role::PlaneDiffuse].into_iter().find_map(find)
        && find(Role::Beam).and(find(Role::Value(Variable::Dhi))).is_none()
        && !options.columns.contains_key("ghi")
    {
        return Err(not_horizontal(Some(layout.name(tilted.column)), header));
    }
    picks.retain(|pick| {
        !matches!(pick.claim.role, Role::PlaneGlobal | Role::Tilted | Role::PlaneBeam | Role::PlaneDiffuse)
    });
    Ok(picks)
}

/// Says that the only radiation, in `column` or in a list, is tilted.
pub fn not_horizontal(column: Option<String>, header: &Header) -> Error {
    TableError::NotHorizontal { column, tilt: header.slope().filter(|slope| *slope > 0.0) }.into()
}

/// What the title above a column with no telling heading says of it.
pub fn claim_of_title(header: &Header) -> Claim {
    let roles: Vec<Role> = header
        .lines()
        .filter_map(heading::claim)
        .map(|claim| claim.role)
        .filter(|role| role.is_value())
        .collect();
    let is_tilted = roles.iter().any(|role| matches!(role, Role::PlaneGlobal | Role::Tilted));
    let role = match roles.first() {
        _ if is_tilted => Role::PlaneGlobal,
        Some(role) if !roles.contains(&Role::GHI) => *role,
        _ => Role::GHI,
    };
    Claim::new(role, Rank::Guess)
}

/// Takes a table's one column of numbers for what its title says, or else for global radiation.
fn guess(layout: &Layout, header: &Header, claims: &mut [Option<Claim>]) -> Result<()> {
    let numbers = |column: usize| layout.sample.iter().filter_map(move |row| number::value(row.cell(column)));
    let counts_rows = |column: usize| {
        numbers(column).count() > 2 && numbers(column).zip(numbers(column).skip(1)).all(|(a, b)| b == a + 1.0)
    };
    let has_digits = |column: usize| {
        layout.sample.iter().any(|row| row.cell(column).starts_with(|first: char| first.is_ascii_digit()))
    };
    let mut open: Vec<usize> = (0..claims.len())
        .filter(|column| claims[*column].is_none() && (numbers(*column).count() > 0 || has_digits(*column)))
        .collect();
    if open.len() > 1 {
        open.retain(|column| !counts_rows(*column));
    }
    match open[..] {
        [] => {}
        [column] => claims[column] = Some(claim_of_title(header)),
        _ => {
            return Err(which_column(layout, &open, |columns| TableError::NoHeadingForGlobal { columns }));
        }
    }
    Ok(())
}

/// Asks which of `columns` is global radiation.
fn which_column(layout: &Layout, columns: &[usize], error: fn(Vec<String>) -> TableError) -> Error {
    let choices = columns.iter().take(12).map(|column| format!("ghi={}", column + 1));
    offering(error(names(layout, columns.iter().copied())), "columns", choices)
}

/// A plane with a slope of 0 is horizontal, and "radiation" under a title about a tilted one is not.
fn level(header: &Header, provider: &Provider, claims: &mut [Option<Claim>], notes: &mut Vec<Message>) {
    let slope = header.slope();
    let has_global = claims.iter().flatten().any(|claim| claim.role == Role::GHI && claim.rank > Rank::Loose);
    if has_global {
        return;
    }
    let is_tilted =
        slope.is_some() || !provider.is_known() && claim_of_title(header).role == Role::PlaneGlobal;
    let mut was_levelled = false;
    for claim in claims.iter_mut().flatten() {
        let role = match (claim.role, slope == Some(0.0)) {
            (Role::PlaneGlobal, true) => Role::GHI,
            (Role::PlaneBeam, true) => Role::Beam,
            (Role::PlaneDiffuse, true) => Role::Value(Variable::Dhi),
            (Role::GHI, false) if is_tilted => Role::PlaneGlobal,
            _ => continue,
        };
        was_levelled = role != Role::PlaneGlobal;
        claim.role = role;
    }
    if was_levelled {
        notes.push(TableNote::LevelPlane.into());
    }
}

fn check_rivals(
    layout: &Layout,
    claims: &[Option<Claim>],
    ghi: Pick,
    notes: &mut Vec<Message>,
) -> Result<()> {
    let is_rival = |column: &usize| {
        claims[*column].is_some_and(|claim| claim.role == Role::GHI && claim.rank == ghi.claim.rank)
    };
    let rivals: Vec<usize> = (0..claims.len()).filter(is_rival).collect();
    // One quantity in two units has one name.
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
