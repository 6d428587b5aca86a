#pragma once

#include <vector>

#include "hullvar/hull/ship.hpp"

namespace hullvar {

/// The hull's outline, without the specks of crease that skinning leaves where sections change
/// their kind.
Outline drawn_outline(const Ship& ship);

/// The lines of the profile that the fit estimated, or with `estimated` false all the others.
std::vector<Polyline> profile_lines(const Outline& outline, bool estimated);

/// The underside of whatever hangs lower than the hull's middle, such as twin skegs, as seen from
/// abeam. The profile, which lies in the centreplane, does not show it.
std::vector<Polyline> side_keels(const Ship& ship);

}  // namespace hullvar
