#include "io/placing.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "hullvar/core/text.hpp"
#include "io/form_checks.hpp"
#include "io/limits.hpp"
#include "io/profiles.hpp"
#include "io/text/numbers.hpp"
#include "io/text/strings.hpp"
#include "io/transform.hpp"

namespace hullvar::io {
namespace {

constexpr double longest_ship = 600;  // m; the longest built is 488 m.
/// A hull's overall length over its Lpp, beyond which one of them is wrong.
constexpr Interval length_over_lpp{0.7, 2.2};

class Placer {
public:
    Placer(Reading reading, const ReadOptions& options, const Source& source, Notes& notes)
        : reading_(std::move(reading)),
          given_(options),
          used_(reading_.table.value_or(options)),
          source_(source),
          notes_(notes),
          box_(bounds_of(reading_.geometry, reading_.lines)) {}

    Placed run() && {
        check_size();
        scale();
        take_particulars();
        find_baseline();
        MissingParticulars::Need need{reading_.needs_lpp, !used_.draft};
        if (need.draft) {
            need.lpp = need.lpp || !used_.lpp;
            used_.draft = round_guess(0.65 * (box_.z.high - *used_.baseline));
        }
        if (!used_.lpp) {
            measure_lpp();
        }
        find_ap();
        if (need.lpp || need.draft) {
            need.guess = used_;
            throw MissingParticulars(path_text(source_.file()), need);
        }
        transform(reading_.geometry, {1, 1, 1}, -*used_.ap, -*used_.baseline);
        transform(reading_.lines, {1, 1, 1}, -*used_.ap, -*used_.baseline);
        check_whole();
        check_form();
        const std::string name =
            reading_.name.empty() ? path_text(source_.file().stem()) : reading_.name;
        Parent parent{{name, *used_.lpp, *used_.draft, *used_.density},
                      std::move(reading_.geometry),
                      std::move(reading_.lines)};
        take_profile_options(parent, given_);
        return {std::move(parent), used_};
    }

private:
    void check_size() const {
        for (const Interval& range : {box_.x, box_.y, box_.z}) {
            if (!(std::max(-range.low, range.high) < limits::coordinate)) {
                source_.fail(0, "A coordinate is too large to belong to a hull.");
            }
        }
        const double breadth = std::max(-box_.y.low, box_.y.high);
        if (box_.x.length() <= 0 || box_.z.length() <= 0 || !(breadth > 0)) {
            source_.fail(reading_.last_line, "The hull has no length, no breadth or no depth.");
        }
        if (std::max(box_.y.length(), box_.z.length()) > 5 * box_.x.length() ||
            std::max(breadth, box_.z.length()) < 1e-3 * box_.x.length()) {
            source_.fail(0, fmt::format("The hull is {} long, but {} wide and {} high. x must run "
                                        "along the ship, in the same unit as y and z, unless a "
                                        "heading gives each column's.",
                                        short_text(box_.x.length()), short_text(box_.y.length()),
                                        short_text(box_.z.length())));
        }
    }

    /// Metres unless they are absurd; then the one unit that is not.
    Unit likely_unit() const {
        const double length = box_.x.length() * given_.scale.value_or(1);
        std::optional<double> lpp = given_.lpp;
        if (const auto& stated = reading_.lpp;
            !lpp && stated &&
            (stated->unit || !length_over_lpp.contains(box_.x.length() / stated->value))) {
            lpp = stated->value * metres_in(stated->unit.value_or(Unit::m));
        }
        if (lpp ? length / *lpp <= length_over_lpp.high : length <= longest_ship) {
            notes_.assume("The coordinates are in metres (--units).");
            return Unit::m;
        }
        std::vector<Unit> fitting;
        for (const Unit unit : all_units) {
            const double size = metres_in(unit);
            const double depth = box_.z.length() * given_.scale.value_or(1) * size;
            if (lpp ? Interval{0.9, 1.3}.contains(length * size / *lpp)
                    : length * size <= longest_ship &&
                          (!given_.draft || Interval{0.9, 6}.contains(depth / *given_.draft))) {
                fitting.push_back(unit);
            }
        }
        if (fitting.size() != 1) {
            source_.fail(0, fmt::format("The hull is {} long, which is not in metres{}. Give its "
                                        "unit with --units.",
                                        short_text(length),
                                        lpp ? " if Lpp is " + short_text(*lpp) + " m" : ""));
        }
        notes_.assume(
            fmt::format("The coordinates are in {}, judging by the hull's size (--units).",
                        unit_name(fitting[0])));
        return fitting[0];
    }

    void scale() {
        if (!reading_.table) {
            used_.units = given_.units    ? given_.units
                          : reading_.unit ? reading_.unit
                                          : likely_unit();
        }
        factor_ = (reading_.table ? 1 : metres_in(*used_.units)) * given_.scale.value_or(1);
        x_factor_ = given_.flip_x ? -factor_ : factor_;
        transform(reading_.geometry, {x_factor_, factor_, factor_});
        transform(reading_.lines, {x_factor_, factor_, factor_});
        box_ = bounds_of(reading_.geometry, reading_.lines);
    }

    /// A heading may give the particulars in metres, or those of the full-size ship, above
    /// coordinates in millimetres or of a model. The reading nearest to `expected` is meant.
    double in_metres(const Length& length, double expected) const {
        const double scale = given_.scale.value_or(1);
        const double own = metres_in(length.unit.value_or(Unit::m));
        const auto misfit = [&](double factor) {
            return std::abs(std::log(length.value * factor / expected));
        };
        double best = length.unit ? own * scale : factor_;
        for (const double other : {own * scale, own}) {
            best = misfit(other) < misfit(best) - std::log(2) ? other : best;
        }
        return length.value * best;
    }

    void take_particulars() {
        if (!used_.lpp && reading_.lpp) {
            used_.lpp = in_metres(*reading_.lpp, box_.x.length());
        }
        if (!used_.draft && reading_.draft) {
            used_.draft = in_metres(*reading_.draft, 0.5 * box_.z.length());
        }
        used_.density = given_.density.value_or(reading_.density.value_or(sea_water_density));
        if (used_.lpp && !length_over_lpp.contains(box_.x.length() / *used_.lpp)) {
            const bool too_short = box_.x.length() < *used_.lpp;
            source_.fail(too_short ? reading_.last_line : 0,
                         fmt::format("The hull is {} m long, but Lpp is {} m. {}heck --lpp, "
                                     "--units and --scale.",
                                     short_text(box_.x.length()), short_text(*used_.lpp),
                                     too_short ? "If the file is not cut short, c" : "C"));
        }
    }

    void find_baseline() {
        if (!used_.baseline && reading_.baseline) {
            used_.baseline = *reading_.baseline * factor_;
        }
        const double keel = box_.z.low;
        const bool wetted_only = std::abs(box_.z.high) < 0.01 * box_.z.length();
        if (!used_.baseline &&
            (wetted_only || (used_.draft && std::abs(keel / *used_.draft + 1) < 0.03))) {
            used_.baseline = -used_.draft.value_or(-keel);
            used_.baseline = std::abs(*used_.baseline / keel - 1) < 0.03 ? *used_.baseline : keel;
            used_.draft = used_.draft.value_or(-keel);
            notes_.assume(
                fmt::format("z = 0 is the waterline, so the baseline is at z = {} m "
                            "(--baseline).",
                            short_text(*used_.baseline)));
        }
        if (!used_.baseline && used_.draft && !Interval{-0.55, 0.3}.contains(keel / *used_.draft)) {
            notes_.warn(
                fmt::format("The keel is at z = {} m, but the draft is taken from z = 0. "
                            "If that is not the baseline, give --baseline.",
                            short_text(keel)));
        }
        used_.baseline = used_.baseline.value_or(0);
    }

    void measure_lpp() {
        const double top = box_.z.high - 1e-7 * box_.z.length();
        Interval ends = waterline_ends(reading_.geometry, reading_.lines,
                                       std::min(*used_.baseline + *used_.draft, top));
        if (ends.length() < 0.5 * box_.x.length()) {
            ends = box_.x;
        }
        if (!used_.ap && reading_.ap) {
            used_.ap = *reading_.ap * x_factor_;
        }
        if (!used_.ap) {
            used_.ap = std::abs(ends.low) <= 0.1 * ends.length() ? 0 : ends.low;
        }
        used_.lpp = plain_number(fmt::format("{:.7g}", ends.high - *used_.ap));
        notes_.assume(
            fmt::format("The file gives no Lpp. It is taken as {} m, from an AP at x = {} "
                        "m to the fore end of the waterline (--lpp, --ap).",
                        short_text(*used_.lpp), short_text(*used_.ap)));
    }

    void find_ap() {
        const double lpp = *used_.lpp;
        if (!used_.ap && reading_.midship) {
            used_.ap = *reading_.midship * x_factor_ - lpp / 2;
            used_.ap = std::abs(*used_.ap) < 1e-12 * lpp ? 0 : *used_.ap;
        }
        if (!used_.ap && reading_.ap) {
            // Turned round, the perpendicular that the file took for the AP is the FP.
            used_.ap = *reading_.ap * x_factor_ - (given_.flip_x ? lpp : 0);
        }
        if (used_.ap) {
            return;
        }
        const auto fits = [&](double ap) {
            return Interval{-0.2, 0.1}.contains((box_.x.low - ap) / lpp) &&
                   Interval{0.9, 1.2}.contains((box_.x.high - ap) / lpp);
        };
        const auto settle = [&](double ap, const char* reason) {
            used_.ap = ap;
            notes_.assume(fmt::format("The AP is at x = {} m, {} (--ap).", short_text(ap), reason));
        };
        if (std::abs(box_.x.length() - lpp) < 1e-6 * lpp && std::abs(box_.x.low) > 0.01 * lpp) {
            settle(box_.x.low, "where the hull begins");
        } else if (fits(0) || std::abs(box_.x.low) < 0.1 * lpp) {
            used_.ap = 0;
        } else if (fits(-lpp / 2)) {
            settle(-lpp / 2, "since x seems to be measured from midship");
        } else if (fits(-lpp)) {
            settle(-lpp, "since x seems to be measured from the FP");
        } else {
            used_.ap = box_.x.middle() - lpp / 2;
            notes_.warn(
                fmt::format("The hull lies from x = {} to {} m, so the AP is unknown. "
                            "Midship is put at the hull's middle; give --ap to move it.",
                            short_text(box_.x.low), short_text(box_.x.high)));
        }
    }

    /// A file that places its own AP is trusted to know the other conventions too.
    void check_form() const {
        if (reading_.ap) {
            return;
        }
        if (!given_.flip_x && !reading_.bow_known) {
            warn_if_backward(reading_.geometry, notes_);
        }
        warn_if_overturned(reading_.geometry, notes_);
        if (!reading_.beam_known && !given_.beam) {
            warn_if_too_wide(reading_.geometry, {"", *used_.lpp, *used_.draft}, notes_);
        }
    }

    /// A file that is cut short at the end of a line still makes a hull, but a wrong one.
    void check_whole() const {
        const double lpp = *used_.lpp;
        if (const double end = box_.x.high - *used_.ap; end < 0.94 * lpp) {
            notes_.warn(
                fmt::format("The hull ends {} m aft of the FP. Check that the file is "
                            "whole, and --lpp and --ap.",
                            short_text(lpp - end)));
        }
        const auto* offsets = std::get_if<Offsets>(&reading_.geometry);
        if (offsets == nullptr || offsets->stations.size() < 2 || given_.flip_x) {
            return;
        }
        const std::vector<OffsetPoint>& last = offsets->stations.back().points;
        const std::vector<OffsetPoint>& before = offsets->stations.rbegin()[1].points;
        if (!last.empty() && !before.empty() && last.front().z <= last.back().z &&
            last.back().y > 0.1 * box_.y.high && last.back().z < 0.9 * *used_.draft &&
            before.back().z > 0.99 * *used_.draft && before.back().y > 0) {
            source_.fail(reading_.last_line,
                         "The last section stops under water, away from the centreline: the file "
                         "seems to be cut short. Carry it on to the deck, or back to y = 0.");
        }
    }

    Reading reading_;
    const ReadOptions& given_;
    ReadOptions used_;
    const Source& source_;
    Notes& notes_;
    Box box_;
    double factor_ = 1;
    double x_factor_ = 1;
};

}  // namespace

Placed place(Reading reading, const ReadOptions& options, const Source& source, Notes& notes) {
    return Placer(std::move(reading), options, source, notes).run();
}

double round_guess(double value) {
    return plain_number(fmt::format("{:.2g}", value)).value_or(0);
}

}  // namespace hullvar::io
