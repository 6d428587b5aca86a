// The poles of a lofted hull, and the small moves that take it through its offsets.
//
// Each mark asks for one weighted sum of moves. The smoothest moves that nearly give those sums are
// the marks' own weights, blurred over the net and added up in proportions that conjugate gradients
// find (as in kriging). What is left is then met mark by mark (Kaczmarz's method).
#include "hull/faces/pole_net.hpp"

#include <numeric>

namespace hullvar {
namespace {

/// The first and the last row of the side: the bottom and the deck are one span each.
constexpr std::size_t edge_row = 3;
/// How much of a miss a broad move may leave, rather than bend the surface for it.
constexpr double slack = 0.05;

/// Rows of points become columns, each row having first been changed by `change`.
template <class Change>
PoleNet::Rows turned(const PoleNet::Rows& lines, Change change) {
    PoleNet::Rows result;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const SplineSpace::Points line = change(lines[i]);
        result.resize(line.size(), SplineSpace::Points(i == 0 ? lines.size() : 0));
        for (std::size_t k = 0; k < line.size(); ++k) {
            result[k][i] = line[k];
        }
    }
    return result;
}

/// Blurs a table of values both ways, with weights that fall by `decay` from one to the next.
void blur(std::vector<double>& values, std::size_t width, double decay) {
    const auto both_ways = [decay](double* line, std::size_t count, std::size_t stride) {
        for (std::size_t i = 1; i < count; ++i) {
            line[i * stride] += decay * line[(i - 1) * stride];
        }
        for (std::size_t i = count - 1; i-- > 0;) {
            line[i * stride] += decay * line[(i + 1) * stride];
        }
    };
    for (std::size_t first = 0; first < values.size(); first += width) {
        both_ways(&values[first], width, 1);
    }
    for (std::size_t column = 0; column < width; ++column) {
        both_ways(&values[column], values.size() / width, width);
    }
    const double gain = std::pow(1 - decay * decay, 2) * (1 - decay) / (1 + decay);
    std::ranges::for_each(values, [gain](double& value) { value *= gain; });
}

double inner(const std::vector<double>& a, const std::vector<double>& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

/// Near the x for which `times(x)` is `wanted`. `times` is symmetric and positive.
template <class Times>
std::vector<double> conjugate_gradients(Times times, std::vector<double> wanted) {
    std::vector<double> x(wanted.size());
    std::vector<double> direction = wanted;
    double squares = inner(wanted, wanted);
    for (int round = 0; round < 15 && squares > 1e-24; ++round) {
        const std::vector<double> image = times(direction);
        const double step = squares / inner(direction, image);
        for (std::size_t i = 0; i < x.size(); ++i) {
            x[i] += step * direction[i];
            wanted[i] -= step * image[i];
        }
        const double before = std::exchange(squares, inner(wanted, wanted));
        for (std::size_t i = 0; i < x.size(); ++i) {
            direction[i] = wanted[i] + squares / before * direction[i];
        }
    }
    return x;
}

/// A row that ends round only widens as it leaves the centreplane. If it drew in again while still
/// nearer to its tip than it is broad, it would put a bead on the profile. Meeting the
/// half-siding of a narrow stem does that.
template <class Pole>
void cut_bead(Pole tip, Pole end, double half_beam) {
    Pole pole = tip + 1;
    double widest = 0;
    for (; tip->y == 0 && pole + 1 < end; ++pole) {
        widest = std::max(widest, pole->y);
        if (std::abs(pole->x - tip->x) > 0.5 * widest) {
            break;
        }
    }
    for (; widest < 0.04 * half_beam && pole > tip + 1; --pole) {
        pole[-1].y = std::min(pole[-1].y, pole->y);
    }
}

}  // namespace

double PoleNet::Demand::effect_of(const std::vector<double>& moves) const {
    double sum = 0;
    for (std::size_t n = 0; n < poles.size(); ++n) {
        sum += weights[n] * moves[poles[n]];
    }
    return sum;
}

PoleNet::PoleNet(const Approximation& wanted, const Rows& samples, double flat_of_side)
    : u_(wanted.u),
      v_(wanted.v),
      deck_at_(wanted.deck_at),
      along_(u_),
      around_(v_),
      flat_of_side_(flat_of_side),
      near_(0.02 * wanted.tolerance),
      poles_(turned(turned(samples, [this](const auto& row) { return along_.poles(row); }),
                    [this](const auto& column) { return around_.poles(column); })) {
    for (std::size_t k = 1; k < samples[0].size(); ++k) {
        if (std::ranges::all_of(samples, [&](const SplineSpace::Points& row) {
                return std::abs(row[k].y - row[k - 1].y) < 1e-3 * near_;
            })) {
            // The columns on either side go along too, so that the body's ends get no crease.
            first_parallel_ = end_parallel_ > 0 ? first_parallel_ : std::max<std::size_t>(k, 2) - 2;
            end_parallel_ = std::min(k + 2, samples[0].size());
        }
    }
    confine();
}

double PoleNet::greatest_half_breadth(const Rows& points) {
    double greatest = 0;
    for (const SplineSpace::Points& row : points) {
        greatest = std::max(greatest, std::ranges::max(row, {}, &Vec3::y).y);
    }
    return greatest;
}

void PoleNet::confine() {
    const double half_beam = greatest_half_breadth(poles_);
    const std::size_t top = poles_.size() - 1 - edge_row;
    for (std::size_t i = edge_row; i <= top; ++i) {
        for (std::size_t k = 0; k < poles_[i].size(); ++k) {
            // The last ripples that a bend sends into a flat are taken out too. Inside its edges
            // the side never touches the centreplane, where it would meet its mirror image.
            double& y = poles_[i][k].y;
            const bool inside = i > edge_row && i < top && k > 0 && k + 1 < poles_[i].size();
            y = y > flat_of_side_ - near_ ? flat_of_side_ : y > near_ ? y : inside ? near_ : 0;
        }
        cut_bead(poles_[i].begin(), poles_[i].end(), half_beam);
        cut_bead(poles_[i].rbegin(), poles_[i].rend(), half_beam);
    }
    // The side leaves the flat of bottom level, so it may not start inward.
    for (std::size_t k = 0; k < poles_[0].size(); ++k) {
        for (const std::size_t i : {edge_row + 1, edge_row + 2}) {
            const Vec3 step = poles_[i][k] - poles_[i - 1][k];
            poles_[i][k].y = std::max(poles_[i][k].y, poles_[i - 1][k].y - std::max(0.0, step.z));
        }
    }
    // The bottom and the deck run straight in to the centreline from the side's edges.
    const auto follow = [this](Vec3& pole, Vec3 edge, double share) {
        const bool is_level = edge.y == 0 || std::abs(pole.z - edge.z) < 0.1 * near_;
        pole = {edge.x, share * edge.y, is_level ? edge.z : pole.z};
    };
    for (std::size_t i = 0; i < edge_row; ++i) {
        for (std::size_t k = 0; k < poles_[i].size(); ++k) {
            follow(poles_[i][k], poles_[edge_row][k], i / 3.0);
            follow(poles_[top + edge_row - i][k], poles_[top][k], i / 3.0);
        }
    }
}

/// How readily each pole moves. In y it does so the more, the less that moves the surface; in z,
/// the more level the surface is there, unless it is on the keel or the deck edge.
std::vector<double> PoleNet::freedoms(Axis axis) const {
    const std::size_t width = poles_[0].size();
    const std::size_t top = poles_.size() - 1 - edge_row;
    const double keel = std::ranges::min(poles_[edge_row], {}, &Vec3::z).z;
    const double half_beam = greatest_half_breadth(poles_);
    std::vector<double> freedom(poles_.size() * width);
    for (std::size_t i = edge_row; i <= top; ++i) {
        for (std::size_t k = 0; k < width; ++k) {
            const Vec3 normal = normalized(
                cross(poles_[std::min(i + 1, top)][k] - poles_[std::max(i - 1, edge_row)][k],
                      poles_[i][std::min(k + 1, width - 1)] - poles_[i][k > 0 ? k - 1 : 0]));
            if (axis == &Vec3::z) {
                const double room = i < top ? std::max(0.0, poles_[i][k].z - keel) / near_ / 20 : 0;
                freedom[i * width + k] = std::min(1.0, std::sqrt(room)) *
                                         std::abs(normalized(Vec3{0, normal.y, normal.z}).z);
                continue;
            }
            const double y = poles_[i][k].y;
            const double room = std::min(y / 100, (flat_of_side_ - y) / 20) / near_;
            // Near the keel, a long move would carry a pole past its neighbours.
            const double facing = std::max({0.05, std::abs(normal.y), 1 - y / (0.15 * half_beam)});
            freedom[i * width + k] = std::min(1.0, std::sqrt(room)) / facing;
        }
    }
    return freedom;
}

std::vector<Miss> PoleNet::misses_of(const std::vector<SurfaceMark>& marks) const {
    const FaceGrid faces = grid();
    std::vector<Miss> misses(marks.size());
    std::ranges::transform(marks, misses.begin(),
                           [&](const SurfaceMark& mark) { return miss_of(faces, mark); });
    return misses;
}

std::vector<PoleNet::Demand> PoleNet::demands_of(const std::vector<Miss>& misses, Axis axis,
                                                 const std::vector<double>& freedom) const {
    const std::size_t width = poles_[0].size();
    std::vector<Demand> demands;
    for (const auto& [normal, distance, at] : misses) {
        const SplineSpace::Weights by_u = along_.weights(at.x);
        const SplineSpace::Weights by_v = around_.weights(at.y);
        Demand& demand = demands.emplace_back();
        double grip = 0;
        for (std::size_t n = 0; n < 16; ++n) {
            const std::size_t k = by_u.first + n % 4;
            const bool is_parallel = k >= first_parallel_ && k < end_parallel_;
            demand.poles[n] = (by_v.first + n / 4) * width + (is_parallel ? first_parallel_ : k);
            demand.weights[n] = normal.*axis * by_v.of[n / 4] * by_u.of[n % 4];
            grip += std::abs(demand.weights[n]) * freedom[demand.poles[n]];
        }
        // Marks are scaled alike, however little a move does for one of them.
        const double scale = 1 / std::max(grip, 0.1);
        std::ranges::for_each(demand.weights, [scale](double& weight) { weight *= scale; });
        demand.miss = scale * distance;
    }
    return demands;
}

void PoleNet::move_by(const std::vector<double>& moves, Axis axis) {
    const std::size_t width = poles_[0].size();
    for (std::size_t i = 0; i < poles_.size(); ++i) {
        for (std::size_t k = 0; k < width; ++k) {
            const bool is_parallel = k >= first_parallel_ && k < end_parallel_;
            // The bottom rises and falls with its edge.
            const std::size_t row = std::max(i, edge_row);
            poles_[i][k].*axis += moves[row * width + (is_parallel ? first_parallel_ : k)];
        }
    }
    confine();
}

void PoleNet::move_broadly(const std::vector<Miss>& misses, Axis axis, double decay) {
    const std::vector<double> freedom = freedoms(axis);
    const std::vector<Demand> demands = demands_of(misses, axis, freedom);
    const auto moves_for = [&](const std::vector<double>& pulls) {
        std::vector<double> values(freedom.size());
        for (std::size_t i = 0; i < demands.size(); ++i) {
            for (std::size_t n = 0; n < 16; ++n) {
                const std::size_t pole = demands[i].poles[n];
                values[pole] += pulls[i] * demands[i].weights[n] * freedom[pole];
            }
        }
        blur(values, poles_[0].size(), decay);
        blur(values, poles_[0].size(), decay);
        std::ranges::transform(values, freedom, values.begin(), std::multiplies());
        return values;
    };
    const auto effect = [&](std::vector<double> pulls) {
        const std::vector<double> moves = moves_for(pulls);
        for (std::size_t i = 0; i < demands.size(); ++i) {
            pulls[i] = slack * pulls[i] + demands[i].effect_of(moves);
        }
        return pulls;
    };
    std::vector<double> wanted(demands.size());
    std::ranges::transform(demands, wanted.begin(), &Demand::miss);
    move_by(moves_for(conjugate_gradients(effect, wanted)), axis);
}

void PoleNet::move_narrowly(const std::vector<Miss>& misses, Axis axis, double tolerance) {
    const std::vector<double> freedom = freedoms(axis);
    const std::vector<Demand> demands = demands_of(misses, axis, freedom);
    std::vector<double> moves(freedom.size());
    for (int sweep = 0; sweep < 60; ++sweep) {
        for (const Demand& demand : demands) {
            const double miss = demand.miss - demand.effect_of(moves);
            if (std::abs(miss) < tolerance) {
                continue;
            }
            // A pole that stands for the whole middle body is there several times.
            std::array<double, 16> push{};
            double stiffness = 0.01;
            for (std::size_t n = 0; n < 16; ++n) {
                push[n] = demand.weights[n] * std::pow(freedom[demand.poles[n]], 2);
                for (std::size_t other = n - n % 4; other < n - n % 4 + 4; ++other) {
                    stiffness += demand.poles[other] == demand.poles[n]
                                     ? push[n] * demand.weights[other]
                                     : 0;
                }
            }
            for (std::size_t n = 0; n < 16; ++n) {
                moves[demand.poles[n]] +=
                    push[n] * (miss - std::copysign(0.7 * tolerance, miss)) / stiffness;
            }
        }
    }
    move_by(moves, axis);
}

void PoleNet::meet(const std::vector<SurfaceMark>& marks, double tolerance) {
    // Broad moves come first, so that little is left for narrow ones that would show as dimples.
    move_broadly(misses_of(marks), &Vec3::y, 0.65);
    move_broadly(misses_of(marks), &Vec3::y, 0.35);
    // The second pass mends what the curvature, and holding poles inside the flat of side, left.
    move_narrowly(misses_of(marks), &Vec3::y, 0.3 * tolerance);
    move_narrowly(misses_of(marks), &Vec3::y, 0.3 * tolerance);
}

void PoleNet::meet_by_height(const std::vector<SurfaceMark>& marks, double tolerance) {
    for (int pass = 0; pass < 6; ++pass) {
        const FaceGrid faces = grid();
        std::vector<Miss> misses;
        bool any = false;
        for (const SurfaceMark& mark : marks) {
            Miss& miss = misses.emplace_back(miss_in_section(faces, mark));
            // The other marks ask only that the surface stays where it is.
            const bool is_missed =
                std::abs(miss.distance) > tolerance && std::abs(miss.normal.z) > 0.5;
            miss.distance = is_missed ? miss.distance : 0;
            any = any || is_missed;
        }
        if (!any) {
            return;
        }
        if (pass < 2) {
            move_broadly(misses, &Vec3::z, pass == 0 ? 0.65 : 0.35);
        } else {
            move_narrowly(misses, &Vec3::z, 0.2 * tolerance);
        }
    }
}

FaceGrid PoleNet::grid() const {
    FaceGrid result{u_, v_, {}, locate(v_, deck_at_).first, true};
    result.poles.reserve((3 * result.bays() + 1) * result.column_size());
    for (const auto& column :
         turned(poles_, [this](const auto& row) { return along_.bezier_points(row); })) {
        const SplineSpace::Points points = around_.bezier_points(column);
        result.poles.insert(result.poles.end(), points.begin(), points.end());
    }
    return result;
}

}  // namespace hullvar
