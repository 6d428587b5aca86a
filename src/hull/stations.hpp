#pragma once

#include <vector>

#include "hullvar/core/notes.hpp"
#include "hullvar/hull/offsets.hpp"

namespace hullvar {

/// The stations of a hull in the one form that skinning expects: in order of x, each running from
/// keel to deck with no repeated point, and a catamaran's as closed loops. Only the first and the
/// last may be empty. Throws InputError.
std::vector<Station> tidy_stations(const Offsets& offsets, Notes& notes);

/// Where a bulb, a boss or a deep forefoot ends between two stations, continues the stations beyond
/// it along the centreline. That part then tapers away at its own height; otherwise skinning would
/// sweep it up or down into the rest of the section.
void extend_along_centreline(std::vector<Station>& stations);

/// The point at which the deck starts; the last one if the section has no deck.
std::size_t deck_edge(const std::vector<OffsetPoint>& points);

double greatest_half_breadth(const Station& station);
double greatest_half_breadth(const std::vector<Station>& stations);

}  // namespace hullvar
