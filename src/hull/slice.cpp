#include "hull/slice.hpp"

#include "hullvar/geometry/quadrature.hpp"

namespace hullvar {

Slice::Slice(std::vector<Yz> column) : column_(std::move(column)) {
    const std::size_t rows = column_.size() / 3;
    before_.reserve(rows + 1);
    before_.emplace_back();
    for (std::size_t row = 0; row < rows; ++row) {
        const Fan fan = swept(span_of(column_, row), 1);
        before_.push_back({before_.back().area + fan.area, before_.back().moment + fan.moment});
    }
    for (std::size_t row = 0; row < rows; row += block_rows) {
        Interval y;
        Interval z;
        for (std::size_t i = 3 * row; i <= 3 * std::min(rows, row + block_rows); ++i) {
            y.add(column_[i].y);
            z.add(column_[i].z);
        }
        const double rounding = 1e-14 * (y.high + std::abs(z.low) + std::abs(z.high));
        margin_ = std::max(margin_, rounding);
        blocks_.push_back(
            {{y.middle(), z.middle()}, {y.length() / 2 + rounding, z.length() / 2 + rounding}});
    }
}

Slice::Fan Slice::swept(const Span& span, double until) {
    const auto& [a, b, c, d] = span.p;
    const Yz c1 = 3.0 * (b - a);
    const Yz c2 = 3.0 * ((c - b) - (b - a));
    const Yz c3 = (d - a) - 3.0 * (c - b);
    // The moment's integrand has degree 7, so four nodes are exact.
    Fan fan;
    for (const GaussNode& node : gauss4) {
        const double t = until * node.t;
        const Yz point = a + t * (c1 + t * (c2 + t * c3));
        const double twice = node.weight * cross(point, c1 + t * (2.0 * c2 + 3 * t * c3));
        fan.area += twice;
        fan.moment = fan.moment + twice * point;
    }
    return {until / 2 * fan.area, until / 3 * fan.moment};
}

WetSection Slice::port_side(Yz up, double level) const {
    // Each crossing is joined to one point of the waterline. Over both sides those joins add up
    // to the wet stretches of waterline, however many there are.
    const Yz foot = level * up;
    const Yz to_port{up.z, -up.y};
    WetSection wet;
    const bool ends_wet = for_each_crossing(up, level, [&](const Crossing& crossing) {
        const Span span = span_of(column_, crossing.row);
        const Yz point = span.at(crossing.t);
        const Fan part = swept(span, crossing.t);
        const Fan& before = before_[crossing.row];
        const double join = cross(point, foot) / 2;
        const double sign = crossing.emerges ? 1 : -1;
        wet.area += sign * (before.area + part.area + join);
        wet.moment =
            wet.moment + sign * (before.moment + part.moment + (join / 3) * (point + foot));
        const double s = dot(to_port, point);
        wet.breadth += sign * s;
        wet.first += sign * s * s / 2;
        wet.second += sign * s * s * s / 3;
        wet.reach.add(s);
    });
    if (ends_wet) {
        wet.area += before_.back().area;
        wet.moment = wet.moment + before_.back().moment;
    }
    return wet;
}

WetSection Slice::immersed(Yz up, double level) const {
    const WetSection port = port_side(up, level);
    const WetSection mirrored = up.y == 0 ? port : port_side({-up.y, up.z}, level);
    return {port.area + mirrored.area,
            {port.moment.y - mirrored.moment.y, port.moment.z + mirrored.moment.z},
            port.breadth + mirrored.breadth,
            port.first - mirrored.first,
            port.second + mirrored.second,
            {std::min(port.reach.low, -mirrored.reach.high),
             std::max(port.reach.high, -mirrored.reach.low)}};
}

WetSection Slice::immersed(Yz up, double level, Yz scale) const {
    const auto scaled = [scale](Yz p) { return Yz{scale.y * p.y, scale.z * p.z}; };
    // The waterline, as the section sees it before it is scaled.
    const double stretch = norm(scaled(up));
    const Yz own_up = (1 / stretch) * scaled(up);
    const WetSection wet = immersed(own_up, level / stretch);
    // A point at s along that line goes to c + k s along the scaled one.
    const Yz to_port{up.z, -up.y};
    const double c = level / stretch * dot(to_port, scaled(own_up));
    const double k = dot(to_port, scaled({own_up.z, -own_up.y}));
    const double growth = scale.y * scale.z;
    return {growth * wet.area,
            growth * scaled(wet.moment),
            k * wet.breadth,
            k * (c * wet.breadth + k * wet.first),
            k * (c * c * wet.breadth + 2 * c * k * wet.first + k * k * wet.second),
            {c + k * wet.reach.low, c + k * wet.reach.high}};
}

}  // namespace hullvar
