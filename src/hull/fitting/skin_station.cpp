#include "hull/fitting/skin_station.hpp"

#include <algorithm>

#include "hull/fitting/fair_side.hpp"

namespace hullvar::fitting {

double SkinStation::girth(Rows rows) const {
    double sum = 0;
    for (std::size_t row = rows.first; row < rows.end; ++row) {
        sum += norm(knot(row + 1) - knot(row));
    }
    return sum;
}

bool SkinStation::is_curved(Rows rows) const {
    const Yz from = knot(rows.first);
    const Yz chord = knot(rows.end) - from;
    return std::any_of(&column[3 * rows.first], &column[3 * rows.end], [&](Yz point) {
        return std::abs(cross(chord, point - from)) > 0.003 * dot(chord, chord);
    });
}

bool SkinStation::is_side(std::size_t row) const {
    if (row >= deck_row) {
        return false;
    }
    const Span own = span(row);
    return is_point(own) ||
           (own.p[3].z > knot(0).z && !on_centreplane(own) &&
            diagonal_of(start_direction(own)) > 0.5 && diagonal_of(end_direction(own)) > 0.5);
}

bool SkinStation::has_knuckle(std::size_t knot) const {
    const std::size_t rows = column.size() / 3;
    std::size_t below = knot;
    std::size_t above = knot;
    while (below > 0 && is_point(span(below - 1))) {
        --below;
    }
    while (above < rows && is_point(span(above))) {
        ++above;
    }
    return below == 0 || above == rows ||
           std::abs(joint_angle(span(below - 1), span(above))) > visible_knuckle;
}

std::vector<Span> SkinStation::stretch_round(std::size_t row) const {
    if (!is_side(row)) {
        return {};
    }
    Rows rows{row, row + 1};
    while (rows.first > 0 && is_side(rows.first - 1) && !has_knuckle(rows.first)) {
        --rows.first;
    }
    while (is_side(rows.end) && !has_knuckle(rows.end)) {
        ++rows.end;
    }
    std::vector<Span> spans;
    for (std::size_t each = rows.first; each < rows.end; ++each) {
        if (!is_point(span(each))) {
            spans.push_back(span(each));
        }
    }
    return spans;
}

}  // namespace hullvar::fitting
