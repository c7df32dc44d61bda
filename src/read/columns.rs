//! Which column is read for each role, once the headings, the header and the options have had their say.

use super::header::Header;
use super::layout::Layout;
use super::providers::Provider;
use super::radiation::stated_in;
use super::vocabulary::{self, Claim, Rank, Role, key};
use super::words::quoted;
use super::{ReadOptions, number};
use crate::data::Variable;
use crate::message::phrase::{list, rounded};
use crate::message::{Error, ErrorCode, Result};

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

fn role_named(name: &str) -> Option<Role> {
    let named = Role::NAMED.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|(_, role)| *role);
    named.or_else(|| name.parse().ok().map(Role::Value))
}

/// The roles that `options` gives to columns.
pub fn chosen(options: &ReadOptions) -> impl Iterator<Item = (Role, &str)> {
    options.columns.iter().filter_map(|(role, column)| Some((role_named(role)?, column.as_str())))
}

/// The column that has `name` as its heading, or else as its number.
pub fn chosen_column(headings: &[String], name: &str) -> Option<usize> {
    let by_heading = headings.iter().position(|heading| heading == name);
    let by_number = || name.parse::<usize>().ok()?.checked_sub(1).filter(|column| *column < headings.len());
    let by_words = || {
        let keys = |heading: &String| [key(heading), key(&vocabulary::outside_brackets(heading))];
        headings.iter().position(|heading| !heading.is_empty() && keys(heading).contains(&key(name)))
    };
    by_heading.or_else(by_number).or_else(by_words)
}

fn check_chosen(layout: &Layout, options: &ReadOptions) -> Result<()> {
    for (role, name) in &options.columns {
        let message = if role_named(role).is_none() {
            let roles: Vec<_> = Variable::ALL
                .iter()
                .map(|variable| variable.name())
                .chain(Role::NAMED.map(|(name, _)| name))
                .collect();
            format!("{} is nothing that a column can hold. Choose {}.", quoted(role), list(&roles, "or"))
        } else if name != "none" && chosen_column(&layout.headings, name).is_none() {
            format!(
                "There is no column {}. The columns are {}.",
                quoted(name),
                format_all(layout, 0..layout.headings.len(), "and")
            )
        } else {
            continue;
        };
        return Err(Error::invalid_option("columns", message));
    }
    Ok(())
}

fn format_all(layout: &Layout, columns: impl Iterator<Item = usize>, conjunction: &str) -> String {
    let mut names: Vec<_> = columns.take(13).map(|column| layout.spell(column)).collect();
    if let Some(last) = names.get_mut(12) {
        "more".clone_into(last);
    }
    list(&names, conjunction)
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
    notes: &mut Vec<String>,
) -> Result<Vec<Pick>> {
    check_chosen(layout, options)?;
    let mut claims = layout.claims.clone();
    layout
        .timing
        .0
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
        return Err(not_horizontal(&layout.spell(tilted.column), header));
    }
    picks.retain(|pick| {
        !matches!(pick.claim.role, Role::PlaneGlobal | Role::Tilted | Role::PlaneBeam | Role::PlaneDiffuse)
    });
    Ok(picks)
}

/// Says that `what` is the only radiation, and is tilted.
pub fn not_horizontal(what: &str, header: &Header) -> Error {
    let plane = match header.slope().filter(|slope| *slope > 0.0) {
        Some(slope) => format!("a plane tilted by {}°", rounded(slope)),
        None => "a tilted or tracking plane".to_owned(),
    };
    let message = format!(
        "The only radiation here, {what}, is on {plane}. Export the data again with global horizontal radiation, or with a slope of 0."
    );
    Error::new(ErrorCode::NotHorizontal, message).about("data")
}

/// What the title above a column with no telling heading says of it.
pub fn claim_of_title(header: &Header) -> Claim {
    let roles: Vec<Role> = header
        .lines()
        .filter_map(vocabulary::common)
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
    let numbers = |column: usize| layout.sample.iter().filter_map(move |row| number::parse(row.cell(column)));
    let counts_rows = |column: usize| {
        numbers(column).count() > 2
            && numbers(column).zip(numbers(column).skip(1)).all(|(a, b)| b.0 == a.0 + 1.0)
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
            return Err(which_column(
                layout,
                open.into_iter(),
                "No heading says which column is global horizontal radiation",
            ));
        }
    }
    Ok(())
}

fn which_column(layout: &Layout, columns: impl Iterator<Item = usize>, doubt: &str) -> Error {
    Error::new(ErrorCode::Ambiguous, format!("{doubt}. Choose {}.", format_all(layout, columns, "or")))
        .about("columns")
}

/// A plane with a slope of 0 is horizontal, and "radiation" under a title about a tilted one is not.
fn level(header: &Header, provider: &Provider, claims: &mut [Option<Claim>], notes: &mut Vec<String>) {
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
        notes.push("The file's plane has a slope of 0, so its radiation is horizontal.".to_owned());
    }
}

fn check_rivals(layout: &Layout, claims: &[Option<Claim>], ghi: Pick, notes: &mut Vec<String>) -> Result<()> {
    let is_rival = |column: &usize| {
        claims[*column].is_some_and(|claim| claim.role == Role::GHI && claim.rank == ghi.claim.rank)
    };
    let rivals: Vec<usize> = (0..claims.len()).filter(is_rival).collect();
    // One quantity in two units has one name.
    let name = |column: usize| vocabulary::name(&layout.headings[column]);
    let spelled = layout.spell(ghi.column);
    if rivals.iter().any(|rival| name(*rival) != name(ghi.column)) && ghi.claim.rank <= Rank::Exact {
        return Err(which_column(
            layout,
            rivals.into_iter(),
            "Several columns could be global horizontal radiation",
        ));
    } else if rivals.len() > 1 {
        notes
            .push(format!("Of {} columns of global radiation, the first was read: {spelled}.", rivals.len()));
    } else if ghi.claim.rank <= Rank::Loose {
        notes.push(format!("Took {spelled} for global horizontal radiation."));
    }
    Ok(())
}
