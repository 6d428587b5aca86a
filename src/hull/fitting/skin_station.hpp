#pragma once

#include <vector>

#include "hull/spans.hpp"

namespace hullvar::fitting {

/// The rows from `first` up to, but not including, `end`.
struct Rows {
    std::size_t first = 0;
    std::size_t end = 0;
};

/// A station as a skin has it, with a span for each row. Knot k is where row k starts.
struct SkinStation {
    double x = 0;
    std::vector<Yz> column;
    std::size_t deck_row = 0;

    Yz knot(std::size_t index) const { return column[3 * index]; }
    Span span(std::size_t row) const { return span_of(column, row); }

    /// Along the chords.
    double girth(Rows rows) const;
    bool is_curved(Rows rows) const;

    /// Whether a row goes outboard or up, and is not the flat of bottom, the deck or the
    /// centreplane.
    bool is_side(std::size_t row) const;
    /// The two ends of the section count as knuckles.
    bool has_knuckle(std::size_t knot) const;

    /// The spans of the smooth stretch of side that holds a row; none if that row is not side.
    std::vector<Span> stretch_round(std::size_t row) const;
};

}  // namespace hullvar::fitting
