#pragma once

#include "hull/matching.hpp"
#include "hullvar/hull/surface.hpp"

namespace hullvar {

/// Stations closer than this fraction of the hull's length make a step: a break in the surface.
inline constexpr double step_length = 1e-4;

/// The public `skin` lets a lone knuckle drift, as projects of version 1 need.
std::shared_ptr<const Surface> skin(const Offsets& offsets, Notes& notes, LoneKnuckle lone);

}  // namespace hullvar
