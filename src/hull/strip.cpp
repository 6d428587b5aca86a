#include "hull/strip.hpp"

namespace hullvar {

Strip::Strip(Net net, Parallel parallel, const Cubic<double>& source_x)
    : net_(std::move(net)), parallel_(parallel), source_x_(source_x) {
    const std::size_t count = net_[0].size() / 3;
    patches_.reserve(count);
    boxes_.reserve(count);
    for (std::size_t row = 0; row < count; ++row) {
        PatchBox& box = boxes_.emplace_back();
        bool collapsed = true;
        for (const std::vector<Yz>& column : net_) {
            const Span span = span_of(column, row);
            collapsed = collapsed && is_point(span);
            for (const Yz point : span.p) {
                box.y.add(point.y);
                box.z.add(point.z);
            }
        }
        patches_.push_back(collapsed         ? Patch::collapsed
                           : box.y.high == 0 ? Patch::centreplane
                                             : Patch::shell);
    }
    slices_.reserve(gauss4.size());
    for (const GaussNode& node : gauss4) {
        slices_.emplace_back(column(node.t));
    }
    for (std::size_t point = 0; point < net_[0].size(); point += 3) {
        const Interval y = range(breadths(track(point)));
        const Interval z = range(heights(track(point)));
        extent_ = {{std::min(extent_.y.low, y.low), std::max(extent_.y.high, y.high)},
                   {std::min(extent_.z.low, z.low), std::max(extent_.z.high, z.high)}};
    }
    // A section may also bulge between two rows.
    for (std::size_t row = 0; row < count; ++row) {
        if (boxes_[row].y.high > extent_.y.high || boxes_[row].z.low < extent_.z.low ||
            boxes_[row].z.high > extent_.z.high) {
            for (const Span& span :
                 {span_of(net_[0], row), span_of(net_[3], row), span_of(slices_[1].column(), row),
                  span_of(slices_[2].column(), row)}) {
                extent_.y.add(range(breadths(span)).high);
                extent_.z.add(range(heights(span)).low);
                extent_.z.add(range(heights(span)).high);
            }
        }
    }
}

double Strip::parallel_height(const Net& net, double tolerance) {
    double height = std::numeric_limits<double>::infinity();
    for (std::size_t row = 0; 3 * row + 1 < net[0].size(); ++row) {
        const Span first = span_of(net[0], row);
        for (std::size_t c = 1; c < net.size(); ++c) {
            const Span other = span_of(net[c], row);
            // Sliding along the section, as rows do under a sheer line, changes no shape.
            const Span& guide = is_point(first) ? other : first;
            const std::array<Yz, 2> along{start_direction(guide), end_direction(guide)};
            for (std::size_t k = 0; k < 4; ++k) {
                if (std::abs(cross(along[k / 2], other.p[k] - first.p[k])) > tolerance) {
                    height = std::min({height, first.p[0].z, first.p[3].z, other.p[k].z});
                }
            }
        }
    }
    return height;
}

std::vector<Yz> Strip::column(double t) const {
    std::vector<Yz> points(net_[0].size());
    for (std::size_t i = 0; i < points.size(); ++i) {
        points[i] = track(i).at(t);
    }
    return points;
}

WetSection Strip::upright(std::size_t node, double level) const {
    std::call_once(level_kept_, [&] {
        kept_level_ = level;
        for (std::size_t n = 0; n < kept_wet_.size(); ++n) {
            kept_wet_[n] = slices_[n].immersed({0, 1}, level);
        }
    });
    return level == kept_level_ ? kept_wet_[node] : slices_[node].immersed({0, 1}, level);
}

void Strip::add_elements(std::size_t node, std::size_t row, Interval part, Element* out) const {
    const Span span = span_of(slices_[node].column(), row);
    Span drift;
    for (std::size_t k = 0; k < 4; ++k) {
        drift.p[k] = track(3 * row + k).derivative(gauss4[node].t);
    }
    for (const GaussNode& across : gauss2) {
        const double t = mix(part.low, part.high, across.t);
        const double weight = patches_[row] == Patch::shell ? across.weight * part.length() : 0;
        const Yz tangent = weight * span.derivative(t);
        const double flare = cross(drift.at(t), tangent);
        *out++ = {dot(tangent, tangent), flare * flare};
    }
}

void Strip::make_elements() const {
    std::call_once(elements_made_, [this] {
        for (std::size_t n = 0; n < elements_.size(); ++n) {
            elements_[n].resize(2 * rows());
            for (std::size_t row = 0; row < rows(); ++row) {
                add_elements(n, row, {0, 1}, &elements_[n][2 * row]);
            }
        }
    });
}

double Strip::wetted_rate(std::size_t node, double pace, Yz up, double level) const {
    make_elements();
    const auto sum = [square = pace * pace](const Element* from, const Element* to) {
        std::array<double, 2> total{};
        for (; from != to; from += 2) {
            total[0] += std::sqrt(square * from[0].girth + from[0].flare);
            total[1] += std::sqrt(square * from[1].girth + from[1].flare);
        }
        return total[0] + total[1];
    };
    const Element* elements = elements_[node].data();
    double rate = 0;
    std::size_t entered = 0;
    const bool ends_wet = slices_[node].for_each_crossing(up, level, [&](const auto& crossing) {
        std::array<Element, 2> part{};
        add_elements(node, crossing.row, {0, crossing.t}, part.data());
        rate += (crossing.emerges ? 1 : -1) * sum(part.data(), part.data() + 2);
        if (crossing.emerges) {
            rate += sum(elements + 2 * entered, elements + 2 * crossing.row);
        }
        entered = crossing.row;
    });
    return ends_wet ? rate + sum(elements + 2 * entered, elements + 2 * rows()) : rate;
}

std::shared_ptr<const Strip> Strip::part(double from, double to) const {
    return std::make_shared<Strip>(part_of(net_, from, to), parallel_, source_x_.part(from, to));
}

std::shared_ptr<const Strip> Strip::prism() const {
    std::call_once(prism_made_, [this] {
        prism_ = std::make_shared<Strip>(
            Net{net_[0], net_[0], net_[0], net_[0]},
            Parallel{std::numeric_limits<double>::infinity(), parallel_.tolerance},
            Cubic<double>::line(source_x_.p[0], source_x_.p[0]));
    });
    return prism_;
}

Net part_of(const Net& net, double from, double to) {
    Net part = net;
    for (std::size_t i = 0; i < net[0].size(); ++i) {
        const Span track = Span{{net[0][i], net[1][i], net[2][i], net[3][i]}}.part(from, to);
        for (std::size_t c = 0; c < part.size(); ++c) {
            part[c][i] = track.p[c];
        }
    }
    return part;
}

}  // namespace hullvar
