#pragma once

#include <vector>

#include "io/tables/table_frame.hpp"

/// The rows and columns of a table that hold something other than half-breadths on a waterline.
namespace hullvar::io {

/// A row or a column such as "Stem" or "Buttock 2", with an entry for each label across it.
struct ExtraLine {
    Label label;
    std::vector<Entry> entries;
    std::optional<Unit> unit;  ///< Of the entries.
};

/// Takes those lines out of the table of half-breadths.
std::vector<ExtraLine> take_extra_lines(Layout& layout, const Blocks& blocks, const Source& source,
                                        Notes& notes);

/// The lines of a second table, of heights, with an entry for each station of the first. One that
/// does not match the first draws a warning, and gives none.
std::vector<ExtraLine> lines_of_heights(const Blocks& blocks, const TableFrame& frame,
                                        const Source& source, Notes& notes);

}  // namespace hullvar::io
