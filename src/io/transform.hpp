#pragma once

#include "io/format_table.hpp"

namespace hullvar::io {

Box bounds_of(const Geometry& geometry, const GivenLines& lines = {});

/// Multiplies each coordinate by its factor and then adds its shift; y is never shifted. A
/// negative factor for x leaves stations rising and triangles facing as they did.
void transform(Geometry& geometry, Vec3 factors, double x_shift = 0, double z_shift = 0);

/// Likewise. A negative factor for x makes the stem the stern, and the stern the stem.
void transform(GivenLines& lines, Vec3 factors, double x_shift = 0, double z_shift = 0);

/// The ends of the waterline at the height `z`; empty if the hull does not reach it. Where a given
/// profile crosses that height, the waterline ends on it.
Interval waterline_ends(const Geometry& geometry, const GivenLines& lines, double z);

}  // namespace hullvar::io
