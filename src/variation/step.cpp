#include "hullvar/variation/step.hpp"

#include <algorithm>
#include <array>
#include <initializer_list>

namespace hullvar {
namespace {

constexpr std::array<MethodInfo, 10> method_table{{
    {Method::lackenby, "lackenby", "Lackenby"},
    {Method::one_minus_cp, "one-minus-cp", "1 − Cp"},
    {Method::swing, "swing", "Swing"},
    {Method::weighted_swing, "weighted-swing", "Weighted swing"},
    {Method::botting, "botting", "Botting"},
    {Method::alef_collatz, "alef-collatz", "Alef–Collatz"},
    {Method::scale, "scale", "Scale"},
    {Method::area_curve, "area-curve", "Cp curve edit"},
    {Method::ends, "ends", "Bow and stern"},
    {Method::fairing, "fairing", "Fairing"},
}};

constexpr std::array<TargetField, 14> target_table{{
    {"cb", "Cb", "", &Targets::cb},
    {"cp", "Cp", "", &Targets::cp},
    {"displacement", "Displacement", "t", &Targets::displacement},
    {"dlcb", "δLCB", "m", &Targets::dlcb},
    {"lcb_pct", "LCB", "% Lpp", &Targets::lcb_pct},
    {"dlp_fore", "δLp fore", "m", &Targets::dlp_fore},
    {"dlp_aft", "δLp aft", "m", &Targets::dlp_aft},
    {"cm", "Cm", "", &Targets::cm},
    {"cwp", "Cwp", "", &Targets::cwp},
    {"lcf_pct", "LCF", "% Lpp", &Targets::lcf_pct},
    {"kb", "KB", "m", &Targets::kb},
    {"to_lpp", "New Lpp", "m", &Targets::to_lpp},
    {"to_beam", "New beam", "m", &Targets::to_beam},
    {"to_draft", "New draft", "m", &Targets::to_draft},
}};

bool among(Target target, std::initializer_list<Target> list) {
    return std::ranges::find(list, target) != list.end();
}

bool is_fullness(Target target) {
    return among(target, {&Targets::cb, &Targets::cp, &Targets::displacement});
}

bool is_lcb(Target target) {
    return among(target, {&Targets::dlcb, &Targets::lcb_pct});
}

}  // namespace

std::span<const MethodInfo> methods() {
    return method_table;
}

const MethodInfo& method_info(Method method) {
    return *std::ranges::find(method_table, method, &MethodInfo::method);
}

std::span<const TargetField> target_fields() {
    return target_table;
}

const TargetField& target_field(Target target) {
    return *std::ranges::find(target_table, target, &TargetField::value);
}

bool serves(Method method, Target target) {
    const bool dimension = among(target, {&Targets::to_lpp, &Targets::to_beam, &Targets::to_draft});
    const bool balance = is_fullness(target) || is_lcb(target);
    switch (method) {
        case Method::lackenby:
            return dimension || balance || among(target, {&Targets::dlp_fore, &Targets::dlp_aft});
        case Method::one_minus_cp:
        case Method::weighted_swing:
            return dimension || balance;
        case Method::swing:
            return dimension || is_lcb(target);
        case Method::botting:
            return dimension || balance ||
                   among(target, {&Targets::cm, &Targets::cwp, &Targets::lcf_pct});
        case Method::alef_collatz:
            return true;
        case Method::scale:
            return dimension;
        case Method::area_curve:
        case Method::ends:
            return balance;
        case Method::fairing:
            break;
    }
    return false;
}

bool has_classical_form(Method method) {
    return method == Method::lackenby || method == Method::one_minus_cp || method == Method::swing;
}

bool can_protect(Method method) {
    return method == Method::weighted_swing || method == Method::botting ||
           method == Method::alef_collatz || method == Method::fairing;
}

Step with_method(Step step, Method method) {
    step.method = method;
    step.coefficients.clear();
    step.corrections.clear();
    for (const TargetField& field : target_table) {
        if (!serves(method, field.value)) {
            (step.targets.*field.value).reset();
        }
    }
    step.classical = step.classical && has_classical_form(method);
    step.hold = step.hold && (method == Method::area_curve || method == Method::ends);
    if (!can_protect(method)) {
        step.protect.clear();
    }
    if (method != Method::area_curve) {
        step.curve.clear();
    }
    if (method != Method::ends) {
        step.ends = {};
    }
    if (method != Method::fairing) {
        step.limit.reset();
    }
    return step;
}

void set_target(Targets& targets, Target target, double value) {
    if (is_fullness(target)) {
        targets.cb = targets.cp = targets.displacement = std::nullopt;
    } else if (is_lcb(target)) {
        targets.dlcb = targets.lcb_pct = std::nullopt;
    }
    targets.*target = value;
}

}  // namespace hullvar
