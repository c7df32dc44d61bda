//! Which plane a table's radiation lies on, where it has none on the horizontal.

use super::Table;
use crate::data::{InputPlane, Variable};
use crate::message::read::{TableError, TableNote};
use crate::message::{Message, Result};
use crate::read::options::ReadOptions;
use crate::read::providers::{AzimuthFrom, Provider};
use crate::read::vocabulary::header::{Header, StatedPlane};
use crate::read::vocabulary::heading;
use crate::read::vocabulary::role::{Claim, Rank, Role};

/// What the title above values with no telling heading says that they are.
pub fn role_of_title(header: &Header) -> Option<Role> {
    let claims = header.lines().filter_map(heading::claim).filter(|claim| claim.rank > Rank::Guess);
    let roles: Vec<Role> = claims.map(|claim| claim.role).filter(|role| role.is_value()).collect();
    match roles.first() {
        _ if roles.iter().any(|role| role.is_tilted()) => Some(Role::POA),
        _ if roles.contains(&Role::GHI) => Some(Role::GHI),
        first => first.copied(),
    }
}

/// The plane of values in `role`: as the options give it, or else as the header does.
///
/// # Errors
///
/// If neither gives it, or it tracks the sun. The error names `column`.
pub fn plane_of(
    role: Role,
    column: Option<String>,
    header: &Header,
    provider: &Provider,
    options: &ReadOptions,
) -> Result<InputPlane> {
    let stated = match role {
        Role::OptimalPlane => header.optimal_tilt().map(|tilt| StatedPlane::Fixed { tilt, azimuth: None }),
        Role::Tilted => None,
        _ => header.plane(),
    };
    let (tilt, azimuth) = match stated {
        Some(StatedPlane::Tracking) => return Err(TableError::TrackingPlane { column }.into()),
        Some(StatedPlane::Fixed { tilt, azimuth }) => (options.input_tilt.unwrap_or(tilt), azimuth),
        None => (options.input_tilt.ok_or(TableError::UnknownPlane { column })?, None),
    };
    let azimuth =
        match (azimuth.filter(|_| tilt > 0.0 && options.input_azimuth.is_none()), provider.azimuth_from) {
            (None, _) | (_, AzimuthFrom::Nowhere) => options.input_azimuth,
            (Some(azimuth), AzimuthFrom::North) => Some(azimuth.rem_euclid(360.0)),
            (Some(azimuth), AzimuthFrom::South) => Some((azimuth + 180.0).rem_euclid(360.0)),
            // Counted from either pole, such a plane is meant to face the equator.
            (Some(azimuth), AzimuthFrom::Unknown) if azimuth % 180.0 == 0.0 => None,
            (Some(azimuth), AzimuthFrom::Unknown) => {
                return Err(TableError::UnknownAzimuth { azimuth }.into());
            }
        };
    Ok(InputPlane { tilt, azimuth })
}

/// Gives the role of global radiation to the column that stands in for it, and returns its plane if that is tilted.
///
/// # Errors
///
/// As [`plane_of`].
pub fn settle(
    table: &Table,
    claims: &mut [Option<Claim>],
    notes: &mut Vec<Message>,
) -> Result<Option<InputPlane>> {
    let Table { layout, provider, header, options, .. } = table;
    let best = |role: Role| {
        let own = (0..claims.len())
            .rev()
            .filter_map(|column| Some((column, claims[column].filter(|claim| claim.role == role)?)));
        own.max_by_key(|(_, claim)| claim.rank)
    };
    let rank = |role: Role| best(role).map(|(_, claim)| claim.rank);
    let mut sources: Vec<_> =
        [Role::POA, Role::OptimalPlane, Role::Tilted].into_iter().filter_map(best).collect();
    sources.extend(best(Role::PlaneDiffuse).and(best(Role::PlaneBeam)));
    let is_level = matches!(header.plane(), Some(StatedPlane::Fixed { tilt: 0.0, .. }));
    let has_parts =
        rank(Role::Value(Variable::Dhi)).and(rank(Role::Beam).or(rank(Role::Value(Variable::Dni)))).is_some();
    let is_named =
        rank(Role::GHI) > Some(Rank::Loose) || has_parts && !is_level || options.columns.contains_key("ghi");
    if is_named && rank(Role::POA) != Some(Rank::Chosen) {
        return Ok(options
            .input_plane()
            .filter(|plane| plane.tilt > 0.0 && sources.is_empty() && !has_parts));
    }

    let plane =
        |role: Role, column: usize| plane_of(role, Some(layout.name(column)), header, provider, options);
    let planes: Vec<_> =
        sources.iter().map(|(column, claim)| (*column, plane(claim.role, *column))).collect();
    let (source, plane) = match planes.iter().find(|(_, plane)| plane.is_ok()).or(planes.first()) {
        Some((column, plane)) => (Some(*column), plane.clone()?),
        None => {
            // Plain "radiation" is tilted under a header that speaks of a plane.
            let is_tilted = header.plane().is_some()
                || options.input_tilt.is_some()
                || !provider.is_known() && role_of_title(header) == Some(Role::POA);
            let Some((column, _)) = best(Role::GHI).or(best(Role::Candidate)).filter(|_| is_tilted) else {
                return Ok(None);
            };
            (None, plane(Role::POA, column)?)
        }
    };
    if plane.tilt == 0.0 && source.is_some() && options.input_tilt.is_none() {
        notes.push(TableNote::LevelPlane.into());
    }
    let is_summed =
        source.is_some_and(|column| claims[column].is_some_and(|claim| claim.role == Role::PlaneBeam));
    for (column, claim) in claims.iter_mut().enumerate() {
        let Some(claim) = claim else { continue };
        *claim = match claim.role {
            Role::PlaneBeam if plane.tilt == 0.0 => Claim { role: Role::Beam, ..*claim },
            Role::PlaneDiffuse if plane.tilt == 0.0 => Claim { role: Role::Value(Variable::Dhi), ..*claim },
            Role::PlaneBeam | Role::PlaneDiffuse | Role::PlaneReflected if is_summed && plane.tilt > 0.0 => {
                *claim
            }
            _ if source == Some(column) => Claim { role: Role::GHI, rank: Rank::Chosen, ..*claim },
            Role::GHI | Role::Candidate if source.is_some() => Claim::new(Role::Other, claim.rank),
            Role::DiffuseShare | Role::Beam if plane.tilt > 0.0 => {
                notes.push(TableNote::NeedsGlobal { column: layout.name(column) }.into());
                Claim::new(Role::Other, claim.rank)
            }
            role if role.is_tilted() => Claim::new(Role::Other, claim.rank),
            _ => *claim,
        };
    }
    Ok(Some(plane).filter(|plane| plane.tilt > 0.0))
}
