#pragma once

#include <vector>

#include "io/tables/extra_lines.hpp"

namespace hullvar::io {

/// What a file gives besides its half-breadths: in extra lines of the table, in a table of heights,
/// and in lists of points under their own titles.
GivenLines read_outlines(std::vector<ExtraLine> lines, const Blocks& blocks,
                         const TableFrame& frame, const ReadOptions& options, const Source& source,
                         Notes& notes);

}  // namespace hullvar::io
