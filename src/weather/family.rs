//! Groups of models that a paper ranks among themselves.

use super::daily::Daily;
use super::hourly::Hourly;
use super::{Method, Step};
use crate::data::choice::choices;

choices! {
    /// A group of models to rank alone.
    // Each line gives the first and the last of its models, which stand together in their table.
    pub enum Family for "family" -> [Method; 2] {
        Sunshine("sunshine", "The 21 sunshine forms of Lan et al.") =>
            [Daily::AngstromPrescott, Daily::ThreeHalvesDeclination].map(Method::Daily),
        Temperature("temperature", "The temperature forms") => [Daily::HargreavesSamani, Daily::Li2010].map(Method::Daily),
        Learners("learners", "The five learners of He et al., and Ångström-Prescott") => [Daily::Mlr, Daily::Svr].map(Method::Daily),
        Attenuation("attenuation", "The attenuation forms of Li et al., and their rivals") =>
            [Hourly::ZhangHuangRefit, Hourly::LiExponential].map(Method::Hourly),
        Interactions("interactions", "The seven interaction models of Li et al.") =>
            [Hourly::Interaction1, Hourly::Interaction7].map(Method::Hourly),
    }
}

impl Family {
    /// Those of its models that are for rows of `step`.
    pub(crate) fn methods(self, step: Step) -> Vec<Method> {
        let [first, last] = self.entry();
        Method::all(step).into_iter().filter(|method| (first..=last).contains(method)).collect()
    }

    /// The families that have a model for rows of `step`.
    pub(crate) fn all_for(step: Step) -> impl Iterator<Item = Self> {
        Self::ALL.iter().copied().filter(move |family| !family.methods(step).is_empty())
    }
}
