#pragma once

#include <string>

#include "hullvar/io/files.hpp"

namespace hullvar {

/// Whether the parent is made of offsets, and keeps the fit of an earlier release.
bool has_earlier_fit(const Parent& parent);

/// Whether `refit` has anything to do: the fit or a step's formulas are an earlier release's.
bool can_refit(const Design& design);

/// The step as it should be solved once the user has changed it. If its formulas were an earlier
/// release's, it now has today's, and has lost the solution that belonged to the old ones.
Step with_latest_version(Step step);

/// A project that has been moved to today's methods.
struct Refitted {
    Opened hull;  ///< Its notes are those of the new fit and steps alone.
    /// How the design's volume and LCB changed, and how far its surface moved, in sentences.
    std::string change;
};

/// Fits the parent by today's method, and solves every step again by today's formulas. If a step
/// then has no answer, it throws NoSolution with the step's number.
Refitted refit(const Opened& hull);

}  // namespace hullvar
