#pragma once

#include "hullvar/hull/ship.hpp"

namespace hullvar::fitting {

/// The surface through a parent's table or point list, by the method that `Parent::fit` names.
ShapePtr fitted_shape(const Parent& parent, Notes& notes);

}  // namespace hullvar::fitting
