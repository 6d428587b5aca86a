#pragma once

#include <vector>

#include "hullvar/hull/ship.hpp"
#include "hullvar/variation/step.hpp"

namespace hullvar::variation {

/// The parent's half-breadth that a correction is for: of those at its x and z, the nearest to its
/// value. Throws InputError if there is none.
double half_breadth_for(const Parent& parent, const OffsetCorrection& correction);

Parent with_corrections(Parent parent, const std::vector<OffsetCorrection>& corrections);

/// What would put a parent's offsets right. `typed` is the parent before any fairing, in which an
/// error that has since been made too small to find still shows.
std::vector<OffsetCorrection> wanted_corrections(const Parent& parent, const Parent* typed);

}  // namespace hullvar::variation
