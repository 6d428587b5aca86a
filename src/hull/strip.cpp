#include "hull/strip.hpp"

namespace hullvar {

Strip::Unscaled::Unscaled(Net points) : net(std::move(points)) {
    const std::size_t count = net[0].size() / 3;
    patches.reserve(count);
    boxes.reserve(count);
    for (std::size_t row = 0; row < count; ++row) {
        PatchBox& box = boxes.emplace_back();
        bool collapsed = true;
        for (const std::vector<Yz>& column : net) {
            const Span span = span_of(column, row);
            collapsed = collapsed && is_point(span);
            for (const Yz point : span.p) {
                box.y.add(point.y);
                box.z.add(point.z);
            }
        }
        patches.push_back(collapsed         ? Patch::collapsed
                          : box.y.high == 0 ? Patch::centreplane
                                            : Patch::shell);
    }
    slices.reserve(gauss4.size());
    for (const GaussNode& node : gauss4) {
        slices.emplace_back(column(node.t));
    }
    for (std::size_t point = 0; point < net[0].size(); point += 3) {
        const Interval y = range(breadths(track(point)));
        const Interval z = range(heights(track(point)));
        extent = {{std::min(extent.y.low, y.low), std::max(extent.y.high, y.high)},
                  {std::min(extent.z.low, z.low), std::max(extent.z.high, z.high)}};
    }
    // A section may also bulge between two rows.
    for (std::size_t row = 0; row < count; ++row) {
        if (boxes[row].y.high > extent.y.high || boxes[row].z.low < extent.z.low ||
            boxes[row].z.high > extent.z.high) {
            for (const Span& span :
                 {span_of(net[0], row), span_of(net[3], row), span_of(slices[1].column(), row),
                  span_of(slices[2].column(), row)}) {
                extent.y.add(range(breadths(span)).high);
                extent.z.add(range(heights(span)).low);
                extent.z.add(range(heights(span)).high);
            }
        }
    }
}

std::vector<Yz> Strip::Unscaled::column(double t) const {
    std::vector<Yz> points(net[0].size());
    for (std::size_t i = 0; i < points.size(); ++i) {
        points[i] = track(i).at(t);
    }
    return points;
}

std::array<Strip::Element, 2> Strip::Unscaled::elements_of(std::size_t node, std::size_t row,
                                                           Interval part) const {
    const Span span = span_of(slices[node].column(), row);
    Span drift;
    for (std::size_t k = 0; k < 4; ++k) {
        drift.p[k] = track(3 * row + k).derivative(gauss4[node].t);
    }
    std::array<Element, 2> pair{};
    for (std::size_t i = 0; i < pair.size(); ++i) {
        const double t = mix(part.low, part.high, gauss2[i].t);
        const double weight = patches[row] == Patch::shell ? gauss2[i].weight * part.length() : 0;
        const Yz tangent = weight * span.derivative(t);
        const double flare = cross(drift.at(t), tangent);
        pair[i] = {{tangent.y * tangent.y, tangent.z * tangent.z}, flare * flare};
    }
    return pair;
}

const std::vector<std::array<Strip::Element, 2>>& Strip::Unscaled::elements(
    std::size_t node) const {
    std::call_once(elements_made_, [this] {
        for (std::size_t n = 0; n < elements_.size(); ++n) {
            elements_[n].reserve(patches.size());
            for (std::size_t row = 0; row < patches.size(); ++row) {
                elements_[n].push_back(elements_of(n, row, {0, 1}));
            }
        }
    });
    return elements_[node];
}

Strip::Strip(Net net, Parallel parallel, const Cubic<double>& source_x)
    : Strip(std::make_shared<Unscaled>(std::move(net)), {1, 1}, parallel, source_x) {}

Strip::Strip(std::shared_ptr<const Unscaled> unscaled, Yz scale, Parallel parallel,
             const Cubic<double>& source_x)
    : unscaled_(std::move(unscaled)), scale_(scale), parallel_(parallel), source_x_(source_x) {}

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

const Net& Strip::net() const {
    if (!is_scaled()) {
        return unscaled_->net;
    }
    std::call_once(net_scaled_, [this] {
        scaled_net_ = unscaled_->net;
        for (std::vector<Yz>& column : scaled_net_) {
            std::ranges::for_each(column, [this](Yz& point) { point = with_scale(point); });
        }
    });
    return scaled_net_;
}

std::vector<Yz> Strip::column(double t) const {
    std::vector<Yz> points = unscaled_->column(t);
    std::ranges::for_each(points, [this](Yz& point) { point = with_scale(point); });
    return points;
}

WetSection Strip::immersed(std::size_t node, Yz up, double level) const {
    const Slice& slice = unscaled_->slices[node];
    return is_scaled() ? slice.immersed(up, level, scale_) : slice.immersed(up, level);
}

WetSection Strip::upright(std::size_t node, double level) const {
    std::call_once(level_kept_, [&] {
        kept_level_ = level;
        for (std::size_t n = 0; n < kept_wet_.size(); ++n) {
            kept_wet_[n] = immersed(n, {0, 1}, level);
        }
    });
    return level == kept_level_ ? kept_wet_[node] : immersed(node, {0, 1}, level);
}

double Strip::wetted_rate(std::size_t node, double pace, Yz up, double level) const {
    const Yz by_girth = pace * pace * with_scale(scale_);
    const double by_flare = scale_.y * scale_.y * scale_.z * scale_.z;
    const auto area = [&](const std::array<Element, 2>& pair) {
        return std::sqrt(dot(by_girth, pair[0].girth) + by_flare * pair[0].flare) +
               std::sqrt(dot(by_girth, pair[1].girth) + by_flare * pair[1].flare);
    };
    const auto& elements = unscaled_->elements(node);
    double rate = 0;
    std::size_t entered = 0;
    const auto add_rows_until = [&](std::size_t end) {
        for (std::size_t row = entered; row < end; ++row) {
            rate += area(elements[row]);
        }
    };
    const double stretch = norm(with_scale(up));
    const bool ends_wet = unscaled_->slices[node].for_each_crossing(
        (1 / stretch) * with_scale(up), level / stretch, [&](const Slice::Crossing& crossing) {
            rate += (crossing.emerges ? 1 : -1) *
                    area(unscaled_->elements_of(node, crossing.row, {0, crossing.t}));
            if (crossing.emerges) {
                add_rows_until(crossing.row);
            }
            entered = crossing.row;
        });
    if (ends_wet) {
        add_rows_until(rows());
    }
    return rate;
}

std::shared_ptr<const Strip> Strip::at_same_scale(Net net, Parallel parallel,
                                                  const Cubic<double>& source_x) const {
    return std::shared_ptr<const Strip>(
        new Strip(std::make_shared<Unscaled>(std::move(net)), scale_, parallel, source_x));
}

std::shared_ptr<const Strip> Strip::part(double from, double to) const {
    return at_same_scale(part_of(unscaled_->net, from, to), parallel_, source_x_.part(from, to));
}

std::shared_ptr<const Strip> Strip::scaled(Yz factors) const {
    const Parallel parallel{factors.z * parallel_.below,
                            std::max(factors.y, factors.z) * parallel_.tolerance};
    return std::shared_ptr<const Strip>(
        new Strip(unscaled_, with_scale(factors), parallel, source_x_));
}

std::shared_ptr<const Strip> Strip::prism() const {
    std::call_once(prism_made_, [this] {
        const std::vector<Yz>& first = unscaled_->net[0];
        prism_ = at_same_scale({first, first, first, first},
                               {std::numeric_limits<double>::infinity(), parallel_.tolerance},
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
