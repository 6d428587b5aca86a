#pragma once

#include <vector>

#include "io/tables/axes.hpp"

namespace hullvar::io {

/// A row or a column such as "Stem" or "Deck height", with an entry for each label across it.
struct ExtraLine {
    Label label;
    std::vector<Entry> entries;
};

/// Takes those lines out of the table.
std::vector<ExtraLine> take_extra_lines(Layout& layout, const Source& source);

/// The table as it has been read, which tells how the outlines are measured.
struct TableFrame {
    const OffsetTable& table;
    const StationPlaces& stations;
    const WaterlinePlaces& waterlines;
    double breadth_factor = 1;
    Unit breadth_unit = Unit::m;
};

/// From extra lines of the table, and from lists of points under their own titles.
GivenLines read_outlines(const std::vector<ExtraLine>& lines, const Blocks& blocks,
                         const TableFrame& frame, const Source& source, Notes& notes);

}  // namespace hullvar::io
