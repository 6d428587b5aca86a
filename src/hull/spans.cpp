#include "hull/spans.hpp"

namespace hullvar {

Yz start_direction(const Span& span) {
    const auto& [a, b, c, d] = span.p;
    const double least = 1e-6 * norm(d - a);
    return normalized(norm(b - a) > least ? b - a : norm(c - a) > least ? c - a : d - a);
}

Yz end_direction(const Span& span) {
    return -1.0 * start_direction({{span.p[3], span.p[2], span.p[1], span.p[0]}});
}

double sagitta(const Span& span) {
    const auto& [a, b, c, d] = span.p;
    const Yz along = normalized(d - a);
    return 0.75 * std::max(std::abs(cross(along, b - a)), std::abs(cross(along, c - a)));
}

double distance(const Span& span, Yz point) {
    const Yz chord = span.p[3] - span.p[0];
    const double squared = dot(chord, chord);
    double t = squared > 0 ? std::clamp(dot(point - span.p[0], chord) / squared, 0.0, 1.0) : 0;
    double nearest = std::min(norm(point - span.p[0]), norm(point - span.p[3]));
    for (int iteration = 0; iteration < 8; ++iteration) {
        const Yz miss = point - span.at(t);
        nearest = std::min(nearest, norm(miss));
        const Yz tangent = span.derivative(t);
        const double speed = dot(tangent, tangent);
        const double next = speed > 0 ? std::clamp(t + dot(miss, tangent) / speed, 0.0, 1.0) : 0.5;
        if (std::abs(next - t) < 1e-9) {
            break;
        }
        t = next;
    }
    return nearest;
}

Span arc_between(Yz from, Yz start, Yz to, Yz end) {
    const double cosine = std::cos(turn(start, end) / 4);
    const double speed = norm(to - from) / (cosine * cosine);
    return Span::hermite(from, speed * start, to, speed * end);
}

Span confined(Span span, const Box& room) {
    for (const std::size_t k : {1, 2}) {
        span.p[k] = {std::clamp(span.p[k].y, room.y.low, room.y.high),
                     std::clamp(span.p[k].z, room.z.low, room.z.high)};
    }
    return span;
}

std::optional<double> half_breadth_at(const Section& section, double z, double rounding) {
    double breadth = 0;
    for (const Span& span : section.spans) {
        Cubic<double> above = heights(span);
        for (double& height : above.p) {
            height -= z;
        }
        for (const double t : crossings(above)) {
            breadth = std::max(breadth, span.at(t).y);
        }
        // The flat of bottom and the deck edge touch their waterlines without crossing them.
        if (std::abs(above.p[3]) < rounding) {
            breadth = std::max(breadth, span.p[3].y);
        }
    }
    return breadth > 0 ? std::optional(breadth) : std::nullopt;
}

std::vector<Yz> column_of(std::span<const Span> spans) {
    std::vector<Yz> column;
    column.reserve(3 * spans.size() + 1);
    for (const Span& span : spans) {
        column.insert(column.end(), span.p.begin() + (column.empty() ? 0 : 1), span.p.end());
    }
    return column;
}

}  // namespace hullvar
