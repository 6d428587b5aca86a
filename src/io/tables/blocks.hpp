#pragma once

#include <map>
#include <vector>

#include "io/offsets/heading.hpp"
#include "io/tables/label.hpp"

namespace hullvar::io {

using Rows = std::vector<const Grid::Row*>;

/// A line of two titles over the table, such as "Half-breadths" and "Heights above base".
struct HeightsBeside {
    int line = 0;
    bool heights_first = false;
    /// It cannot mean the waterlines' heights: it names buttocks, or the labels below start anew.
    bool is_certain = false;
    std::optional<Unit> unit;
    std::string second_label;  ///< The label under the second title.
};

inline constexpr std::string_view only_heights =
    "The table holds heights on buttocks, which alone make no hull. Add a table of half-breadths, "
    "under the title \"Half-breadths\".";

/// The rows of a file that holds an offset table, sorted by what they are.
struct Blocks {
    Heading heading;
    Rows table;    ///< The half-breadths, with their labels.
    Rows heights;  ///< A second table, of heights on buttocks.
    std::optional<Unit> heights_unit;
    std::optional<HeightsBeside> beside;
    /// The rows under a title such as "Stem profile" or "Deck line".
    std::map<Label::Mark, Rows> outlines;
};

/// Throws InputError if there is no table.
Blocks find_blocks(const Source& source);

/// The line that the row is the title of, if any. A remark may follow it, after an empty cell.
std::optional<Label::Mark> list_title(const Grid::Row& row);

/// The number of the row's cells, less any remark at its end.
std::size_t width_before_remark(const Grid::Row& row);

/// A half-breadth or a height: a number, or feet and inches (which sets `in_feet`).
std::optional<double> cell_length(std::string_view cell, bool& in_feet);

}  // namespace hullvar::io
