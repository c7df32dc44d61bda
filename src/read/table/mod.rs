//! The second stage: where the table is, and which of its columns holds what.

mod chosen;
pub mod columns;
pub mod layout;
mod timing;

use layout::Layout;

use crate::message::Message;
use crate::parse::number;
use crate::read::options::ReadOptions;
use crate::read::providers::{self, Provider};
use crate::read::reading::{Preview, PreviewColumn};
use crate::read::rows::Row;
use crate::read::text::Document;
use crate::read::vocabulary::header::Header;
use crate::read::vocabulary::role::Role;

/// A table, with what the text around it says.
pub struct Table<'a> {
    /// The text that it stands in.
    pub document: &'a Document<'a>,
    /// Where it stands, and what its headings claim.
    pub layout: Layout<'a>,
    /// Who wrote it.
    pub provider: Provider,
    /// What stands above it.
    pub header: Header,
    /// What the user says.
    pub options: &'a ReadOptions,
    /// What was assumed of its provider.
    pub notes: Vec<Message>,
}

impl<'a> Table<'a> {
    /// The table in `document`, if there is one.
    pub fn find(document: &'a Document<'a>, options: &'a ReadOptions) -> Option<Self> {
        let text = &*document.text;
        let mut provider = providers::recognise(text);
        let mut layout = layout::find(text, &provider, options)?;
        let mut header = Header::new(layout.above, provider.first_line);
        header.set_headings(&layout.headings);
        if let Some(column) =
            layout.claims.iter().position(|claim| claim.is_some_and(|claim| claim.role == Role::Facts))
        {
            layout.sample.iter().for_each(|row| header.add(row.cell(column)));
        }
        let (headings, mut notes) = (provider.headings, Vec::new());
        (provider.adjust)(&mut provider, &header, &mut notes);
        if provider.headings != headings {
            layout = layout::find(text, &provider, options)?;
        }
        Some(Self { document, layout, provider, header, options, notes })
    }

    /// Its first rows, under the roles of its dates and of the columns `picked`.
    pub fn preview(&self, picked: &[(usize, Role)]) -> Preview {
        let layout = &self.layout;
        let dated = layout.timing.columns.iter().map(|(column, part)| (*column, Role::When(*part)));
        let roles: Vec<_> = dated.chain(picked.iter().copied()).collect();
        // The first hours of a day are all zero, which shows nothing.
        let ghi = picked.iter().find(|(_, role)| *role == Role::GHI).map(|(column, _)| *column);
        let is_lit =
            |row: &Row| ghi.and_then(|ghi| number::value(row.cell(ghi))).is_some_and(|value| value > 0.0);
        let dark = layout.sample.iter().position(is_lit).filter(|dark| *dark > 3).unwrap_or(0);
        let column = |column: usize| PreviewColumn {
            heading: layout.label(column),
            role: roles.iter().find(|(known, _)| *known == column).and_then(|(_, role)| role.name()),
            cells: layout
                .sample
                .iter()
                .skip(dark)
                .take(5)
                .map(|row| row.cell(column).chars().take(40).collect())
                .collect(),
        };
        Preview { columns: (0..layout.headings.len()).map(column).collect(), ..Preview::default() }
    }

    /// What its headings alone claim.
    pub fn claimed(&self) -> Vec<(usize, Role)> {
        let claims = self
            .layout
            .claims
            .iter()
            .enumerate()
            .filter_map(|(column, claim)| Some((column, (*claim)?.role)));
        claims.filter(|(_, role)| !matches!(role, Role::When(_))).collect()
    }
}
