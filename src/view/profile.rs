//! The Profile view.

use serde::Serialize;
use tsify::Tsify;

use super::overview::Overview;
use crate::chart::{self, Figure};
use crate::data::Profile;
use crate::verbs::profile::planes::Planes;

/// What is shown of a whole profile, whichever day is picked.
#[derive(Serialize, Tsify)]
pub struct ProfileView {
    pub overview: Overview,
    /// The charts of its planes, if it has any.
    pub planes: Vec<Figure>,
}

impl ProfileView {
    pub fn new(profile: &Profile, planes: Option<&Planes>) -> Self {
        Self {
            overview: Overview::new(profile),
            planes: planes.map(chart::plane::figures).unwrap_or_default(),
        }
    }
}
