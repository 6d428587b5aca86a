#pragma once

#include <span>
#include <vector>

#include "hullvar/hull/surface.hpp"

namespace hullvar::version_1 {

/// New bays for those of one end, from aft to fore. `length` is the whole hull's.
std::vector<Surface::Bay> sheared_end(std::span<const Surface::Bay> bays, const ShearMap& map,
                                      double length);

}  // namespace hullvar::version_1
