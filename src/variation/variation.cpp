#include "hullvar/variation/variation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <mutex>
#include <utility>

#include "hull/origin.hpp"
#include "hullvar/core/error.hpp"
#include "hullvar/core/text.hpp"
#include "variation/easing.hpp"
#include "variation/edit.hpp"
#include "variation/reach.hpp"
#include "variation/solver.hpp"

namespace hullvar {

using namespace variation;

namespace {

FamilyPtr make_family(const Basis& basis, const Step& step) {
    switch (step.method) {
        case Method::lackenby:
            return lackenby(basis, step);
        case Method::one_minus_cp:
            return one_minus_cp(basis, step);
        case Method::swing:
            return swing(basis, step);
        case Method::weighted_swing:
            return weighted_swing(basis, step);
        case Method::botting:
            return botting(basis, step);
        case Method::alef_collatz:
            return alef_collatz(basis, step);
        case Method::area_curve:
            return edit_family(basis, edit_area_curve(basis, step));
        case Method::ends:
            return edit_family(basis, edit_ends(basis, step.ends, step.version));
        case Method::fairing:
            return edit_family(basis, fair(basis, step));
        case Method::scale:
            break;
    }
    throw NoSolution("Scaling changes nothing but the main dimensions.");
}

/// Whether a family is to find its solution, or to take the one in the step.
enum class Purpose { solving, applying };

/// The step without what varies within one family, for the parent at its own size.
Step settings_of(const Basis& basis, Step step, Purpose purpose) {
    const double scale = scale_factors(basis.ship, step.targets).x;
    for (Interval& range : step.protect) {
        range = {range.low / scale, range.high / scale};
        if (range.high < basis.ship.shape->bounds().x.low ||
            range.low > basis.ship.shape->bounds().x.high) {
            throw InputError("A protected range lies outside the hull. Give metres from the AP.");
        }
    }
    step.targets = {};
    // A fairing's corrections are part of its solution, but make the family.
    if (purpose == Purpose::solving || step.method != Method::fairing) {
        step.coefficients.clear();
        step.corrections.clear();
    }
    step.hold = false;
    return step;
}

/// Lets a later fairing make this step again, from corrected offsets. A fairing has an origin of
/// its own.
void record_origin(Outcome& outcome, const Ship& parent) {
    const Origin* before = origin_of(parent);
    if (before == nullptr || outcome.step.method == Method::fairing) {
        return;
    }
    const auto replay = [earlier = before->replay, step = outcome.step](const Ship& first) {
        return Variation(earlier ? earlier(first) : first).solve(step).ship;
    };
    outcome.ship.origin =
        std::make_shared<Origin>(Origin{before->parent, outcome.ship.shape, replay, before->typed});
}

/// Scales the varied hull, and measures it.
Outcome outcome_of(const Basis& basis, const Step& step, ShapePtr shape,
                   const std::function<double(double)>& shift) {
    const Targets& targets = step.targets;
    const Vec3 scale = scale_factors(basis.ship, targets);
    Outcome outcome{.ship = {basis.ship.particulars, std::move(shape)}, .step = step};
    Ship& ship = outcome.ship;
    if (scale != Vec3{1, 1, 1}) {
        ship.shape = ship.shape->scaled(scale);
        ship.particulars.lpp = targets.to_lpp.value_or(ship.lpp());
        ship.particulars.draft = targets.to_draft.value_or(ship.draft());
    }
    outcome.row = hydrostatics(ship);
    record_origin(outcome, basis.ship);
    outcome.shift = [shift, factor = scale.x](double x) {
        return shift ? factor * shift(x / factor) : 0;
    };
    if (targets.to_beam && outcome.row.waterline_breadth < 0.999 * *targets.to_beam) {
        outcome.notes.assume(fmt::format(
            "The new beam is the greatest at any height; at the waterline the design is {} m wide.",
            short_text(outcome.row.waterline_breadth)));
    }
    return outcome;
}

bool inserts_with_kink(const Basis& basis, const Outcome& outcome) {
    const double lpp = outcome.ship.lpp();
    const double split = basis.split * lpp / basis.lpp();
    const double inserted = outcome.shift(split + 1e-9 * lpp) - outcome.shift(split - 1e-9 * lpp);
    return avoids_creases(outcome.step) && inserted > 1e-6 * lpp && !basis.is_level_at_split();
}

Outcome outcome_of(const Basis& basis, const Family& family, Step step, const Solution& solution) {
    step.coefficients = solution.coefficients;
    Outcome outcome = outcome_of(basis, step, solution.shape, family.shift(step.coefficients));
    outcome.notes.add(family.notes());
    const Edit* edit = family.edit();
    outcome.step.corrections =
        edit != nullptr ? edit->corrections : std::vector<OffsetCorrection>();
    if (edit != nullptr && edit->origin) {
        Origin origin = *edit->origin;
        origin.shape = outcome.ship.shape;
        outcome.ship.origin = std::make_shared<Origin>(std::move(origin));
    }
    if (solution.strain.value > practical_strain) {
        outcome.notes.warn(
            fmt::format("The change is past the practical range of {}: {}. Check the lines there.",
                        method_info(step.method).label, solution.strain.limit.near_it));
    }
    if (inserts_with_kink(basis, outcome)) {
        outcome.notes.warn(
            "The Cp curve has no level top near midship, so the new middle body joins it with a "
            "kink.");
    }
    if (basis.split != basis.lpp() / 2 && !has_edit(step)) {
        outcome.notes.assume(fmt::format(
            "The hull is fullest away from midship, so fore and aft body meet {} m from the AP.",
            short_text(basis.split * outcome.ship.lpp() / basis.lpp(), 2)));
    }
    return outcome;
}

}  // namespace

struct Variation::State {
    explicit State(Ship parent) : basis(std::move(parent)), row(hydrostatics(basis.ship)) {}

    /// A method that can insert a middle body does so where the Cp curve is level.
    const Basis& basis_for(const Step& step) {
        const bool inserts =
            serves(step.method, &Targets::dlp_fore) || step.method == Method::one_minus_cp;
        if (!inserts || !avoids_creases(step)) {
            return basis;
        }
        std::call_once(top_found, [this] { split_at_top = basis.split_at_top(); });
        return split_at_top ? *split_at_top : basis;
    }

    /// Each method's latest family is kept.
    FamilyPtr family(const Step& step, Purpose purpose = Purpose::solving) {
        const Step settings = settings_of(basis, step, purpose);
        const std::scoped_lock lock(mutex);
        auto& [kept_settings, kept] = families[step.method];
        if (!kept || kept_settings != settings) {
            kept = make_family(basis_for(step), settings);
            kept_settings = settings;
        }
        return kept;
    }

    Goal goal(const Step& step) const {
        check_step(step);
        if (step.targets.cb && basis.figures[cb_figure] <= 0) {
            throw InputError(
                "The hull is wholly under water at its draft, so it has no Cb. Check the draft, "
                "or give Cp or a displacement.");
        }
        return goal_of(basis, step, step.targets, scale_factors(basis.ship, step.targets));
    }

    const Basis basis;
    const Hydrostatics row;
    std::once_flag top_found;
    std::optional<Basis> split_at_top;
    std::mutex mutex;
    std::map<Method, std::pair<Step, FamilyPtr>> families;
};

Variation::Variation(Ship parent) : state_(std::make_shared<State>(std::move(parent))) {}

const Ship& Variation::parent() const {
    return state_->basis.ship;
}

const Hydrostatics& Variation::parent_row() const {
    return state_->row;
}

Outcome Variation::solve(const Step& step) const {
    const Basis& basis = state_->basis_for(step);
    if (!step.enabled) {
        Outcome outcome{basis.ship, state_->row, step, [](double) { return 0.0; }};
        outcome.step.coefficients.clear();
        outcome.step.corrections.clear();
        return outcome;
    }
    const Goal goal = state_->goal(step);
    if (goal.is_parent(basis) && !has_edit(step)) {
        Outcome outcome = outcome_of(basis, step, basis.ship.shape, nullptr);
        outcome.step.coefficients.clear();
        return outcome;
    }
    const FamilyPtr family = state_->family(step);
    const Solution solution =
        step.classical ? apply_estimate(*family, goal) : close_on(basis, *family, goal);
    if (!solution.shape) {
        throw NoSolution(refusal(basis, *family, step, solution.strain));
    }
    return outcome_of(basis, *family, step, solution);
}

Outcome Variation::apply(const Step& step) const {
    if (step.coefficients.empty() || !step.enabled || step.method == Method::scale) {
        return solve(step);
    }
    const Basis& basis = state_->basis_for(step);
    const Goal goal = state_->goal(step);
    const FamilyPtr family = state_->family(step, Purpose::applying);
    const std::string_view label = method_info(step.method).label;
    if (step.coefficients.size() != family->size() ||
        family->strain(step.coefficients).value > family->leeway()) {
        throw InputError(fmt::format(
            "The coefficients of a {} step make no hull from this parent. Remove them, and the "
            "step is solved again.",
            label));
    }
    const Solution solution{step.coefficients, family->shape(step.coefficients),
                            family->strain(step.coefficients)};
    Outcome outcome = outcome_of(basis, *family, step, solution);
    if (!step.classical &&
        largest_of(goal.shortfall(measure(basis, *family, *solution.shape))) > 1e-6) {
        outcome.notes.warn(fmt::format(
            "The coefficients of a {} step no longer meet its targets. Edit the step, or remove "
            "them, to solve it again.",
            label));
    }
    return outcome;
}

Reach Variation::reach(const Step& step, std::optional<double> Targets::*target) const {
    if (!serves(step.method, target)) {
        return {};
    }
    const Basis& basis = state_->basis_for(step);
    if (step.method == Method::scale) {
        const Interval any = conceivable(target, parent_value(basis, target, {}), basis.lpp());
        return {any, any};
    }
    try {
        return reach_of(basis, *state_->family(step), step, target);
    } catch (const Error&) {
        const double only = parent_value(basis, target, scale_factors(basis.ship, step.targets));
        return {{only, only}, {only, only}};
    }
}

}  // namespace hullvar
