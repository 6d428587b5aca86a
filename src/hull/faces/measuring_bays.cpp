// The fast model of a hull: bays between plane stations, cut from its true faces.
//
// Each bay's net passes through four exact sections. A bay is halved until a fifth section, at its
// middle, has the area that the net gives it, at several drafts.
#include <oneapi/tbb/parallel_for.h>

#include "hull/faces/slicer.hpp"
#include "hull/strip.hpp"

namespace hullvar {
namespace {

/// What one bay may be out by, as a fraction of the volume of the box round the hull.
constexpr double volume_tolerance = 1e-6;
/// As a fraction of the hull's length.
constexpr double shortest_bay = 2e-4;

class BayCutter {
public:
    explicit BayCutter(const FaceGrid& grid) : grid_(grid), box_(grid.bounds()) {
        std::ranges::for_each(grid.poles, [&](Vec3 pole) { room_.add(pole); });
    }

    const Box& box() const { return box_; }

    /// Stations from one x to another: at each break, and where a bulb, a boss or a hollow ends.
    std::vector<double> stations(Interval range) const {
        std::vector<double> fixed{range.low, range.high};
        const auto add = [&](double x) {
            const auto is_near = [&](double other) {
                return std::abs(other - x) < shortest_bay * box_.x.length();
            };
            if (range.contains(x) && std::ranges::none_of(fixed, is_near)) {
                fixed.push_back(x);
            }
        };
        for (std::size_t i = 1; i < grid_.bays(); ++i) {
            if (grid_.u[i].breaks && grid_.is_plane(3 * i)) {
                add(grid_.pole(3 * i, 0).x);
            }
        }
        for (const std::size_t end : {std::size_t{0}, 3 * grid_.bays()}) {
            const auto x = [&](std::size_t knot) { return grid_.pole(end, 3 * knot).x; };
            for (std::size_t k = 1; k < grid_.rows(); ++k) {
                if ((x(k) - x(k - 1)) * (x(k + 1) - x(k)) <= 0) {
                    add(x(k));
                }
            }
        }
        std::ranges::sort(fixed);
        std::vector<double> all{fixed[0]};
        for (std::size_t i = 1; i < fixed.size(); ++i) {
            const int count = (fixed[i] - fixed[i - 1]) / (longest_bay * box_.x.length()) + 1;
            for (int k = 1; k <= count; ++k) {
                all.push_back(k == count ? fixed[i] : mix(fixed[i - 1], fixed[i], 1.0 * k / count));
            }
        }
        return all;
    }

    void add_bays(std::vector<Surface::Bay>& bays, Interval x, const std::vector<Yz>& aft,
                  const std::vector<Yz>& fore) const {
        Net net{aft, column_at(grid_, mix(x.low, x.high, 1.0 / 3)),
                column_at(grid_, mix(x.low, x.high, 2.0 / 3)), fore};
        for (std::size_t i = 0; i < aft.size(); ++i) {
            const Span track = Span::through(net[0][i], net[1][i], net[2][i], net[3][i]);
            for (std::size_t c = 0; c < 4; ++c) {
                net[c][i] = {std::clamp(track.p[c].y, 0.0, room_.y.high),
                             std::clamp(track.p[c].z, room_.z.low, room_.z.high)};
            }
        }
        const double tolerance = parallel_tolerance(x.length() / box_.x.length(), box_.y.high);
        const Strip::Parallel parallel{Strip::parallel_height(net, tolerance), tolerance};
        const auto line = Cubic<double>::line(x.low, x.high);
        auto strip = std::make_shared<Strip>(std::move(net), parallel, line);
        const std::vector<Yz> middle = column_at(grid_, x.middle());
        if (x.length() > 2 * shortest_bay * box_.x.length() && !is_true(*strip, middle, x)) {
            add_bays(bays, {x.low, x.middle()}, aft, middle);
            add_bays(bays, {x.middle(), x.high}, middle, fore);
        } else {
            bays.push_back({line, std::move(strip)});
        }
    }

private:
    bool is_true(const Strip& strip, const std::vector<Yz>& middle, Interval x) const {
        const Slice exact(middle);
        const Slice blended(strip.column(0.5));
        const double allowed = volume_tolerance * box_.x.length() * box_.y.high * box_.z.length();
        return std::ranges::all_of(std::array{0.2, 0.4, 0.6, 0.8, 1.01}, [&](double share) {
            const double level = mix(box_.z.low, box_.z.high, share);
            const double error =
                exact.immersed({0, 1}, level).area - blended.immersed({0, 1}, level).area;
            return std::abs(error) * x.length() < allowed * share;
        });
    }

    const FaceGrid& grid_;
    Box box_;
    Box room_;  ///< Round the poles.
};

std::vector<Surface::Bay> bays_over(const FaceGrid& grid, const BayCutter& cutter, Interval x) {
    if (x.length() < 1e-9 * cutter.box().x.length()) {
        return {};
    }
    const std::vector<double> stations = cutter.stations(x);
    std::vector<std::vector<Surface::Bay>> parts(stations.size() - 1);
    tbb::parallel_for(std::size_t{0}, parts.size(), [&](std::size_t i) {
        cutter.add_bays(parts[i], {stations[i], stations[i + 1]}, column_at(grid, stations[i]),
                        column_at(grid, stations[i + 1]));
    });
    std::vector<Surface::Bay> bays;
    for (const std::vector<Surface::Bay>& part : parts) {
        bays.insert(bays.end(), part.begin(), part.end());
    }
    return bays;
}

}  // namespace

std::vector<Surface::Bay> measuring_bays(const FaceGrid& grid, std::vector<Surface::Bay> kept) {
    const BayCutter cutter(grid);
    const Interval x = cutter.box().x;
    if (kept.empty()) {
        return bays_over(grid, cutter, x);
    }
    const auto aft = bays_over(grid, cutter, {x.low, kept.front().x.p[0]});
    const auto fore = bays_over(grid, cutter, {kept.back().x.p[3], x.high});
    kept.insert(kept.begin(), aft.begin(), aft.end());
    kept.insert(kept.end(), fore.begin(), fore.end());
    return kept;
}

}  // namespace hullvar
