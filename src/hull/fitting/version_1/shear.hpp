#pragma once

#include "hullvar/hull/shape.hpp"

/// The code in this folder gives the shapes of version 1 projects, and must never change.
namespace hullvar::version_1 {

/// A hull under a shear, as a step of version 1 has it.
ShapePtr sheared(const Shape& shape, const ShearMap& map);

}  // namespace hullvar::version_1
