#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "hullvar/geometry/vec.hpp"

namespace hullvar {

enum class Method {
    lackenby,
    one_minus_cp,
    swing,
    weighted_swing,
    botting,
    alef_collatz,
    scale,       ///< New main dimensions, and nothing else.
    area_curve,  ///< These three are edits: they follow the step's own points, or its limit.
    ends,
    fairing,
};

struct MethodInfo {
    Method method;
    std::string_view key;    ///< As in `--method` and the project file: "one-minus-cp".
    std::string_view label;  ///< "1 − Cp"
};

std::span<const MethodInfo> methods();
const MethodInfo& method_info(Method method);

/// What a step should reach. Fullness and LCB stay at the parent's, as coefficients, unless given.
struct Targets {
    std::optional<double> cb;  ///< At most one of these three.
    std::optional<double> cp;
    std::optional<double> displacement;  ///< t

    std::optional<double> dlcb;     ///< m forward; or
    std::optional<double> lcb_pct;  ///< % of Lpp from midship, positive forward.

    std::optional<double> dlp_fore;  ///< m more parallel middle body at its forward end.
    std::optional<double> dlp_aft;

    std::optional<double> cm;  ///< These four are for the methods that reshape sections.
    std::optional<double> cwp;
    std::optional<double> lcf_pct;
    std::optional<double> kb;

    std::optional<double> to_lpp;  ///< New main dimensions, applied first.
    std::optional<double> to_beam;
    std::optional<double> to_draft;

    bool operator==(const Targets&) const = default;
};

/// One of them, such as `&Targets::cb`.
using Target = std::optional<double> Targets::*;

/// How the command line, the project file and the window name one target.
struct TargetField {
    std::string_view key;  ///< "lcb_pct"; its option is "--lcb-pct".
    std::string_view label;
    std::string_view unit;
    std::optional<double> Targets::*value;
};

std::span<const TargetField> target_fields();
const TargetField& target_field(Target target);

/// Whether the method can be asked for this target.
bool serves(Method method, Target target);

/// Sets one target, and clears those that say the same thing another way (Cb, Cp, displacement).
void set_target(Targets& targets, Target target, double value);

/// Moves the point of the stem or stern outline that is at one height.
struct ProfileMove {
    double z = 0;   ///< m above the baseline, before the move.
    double dx = 0;  ///< m forward.
    double dz = 0;  ///< m up.
    bool operator==(const ProfileMove&) const = default;
};

/// New outlines for the ends of a hull.
struct Ends {
    std::vector<ProfileMove> stem;
    std::vector<ProfileMove> stern;
    std::optional<double> bulb_length;   ///< m from the FP to its nose.
    std::optional<double> bulb_height;   ///< Of its nose, m above the baseline.
    std::optional<double> bulb_breadth;  ///< m, the greatest at the FP.
    bool operator==(const Ends&) const = default;
};

/// A mistyped half-breadth of the parent, and the value that fairing takes for it.
struct OffsetCorrection {
    double x = 0;  ///< Of the offset on the parent, in m.
    double z = 0;
    double half_breadth = 0;
    bool operator==(const OffsetCorrection&) const = default;
};

/// The version of the methods' formulas. A project records each step's, so that its coefficients
/// always give the same hull.
inline constexpr int latest_step_version = 2;

/// One change to a hull.
struct Step {
    Method method = Method::lackenby;
    Targets targets;
    bool classical = false;  ///< Apply the textbook formulas once, without closing on the targets.
    /// The method's solution, which gives the same hull again without solving. Empty until solved.
    std::vector<double> coefficients;

    bool enabled = true;            ///< A step that is switched off leaves the hull as it is.
    std::vector<Interval> protect;  ///< Ranges that stay as they are, in m from the AP.
    /// For `area_curve`: points that the Cp curve should pass through, as (x / Lpp, area divided by
    /// the largest).
    std::vector<Vec2> curve;
    Ends ends;
    /// Whether `area_curve` and `ends` keep displacement and LCB, as they do if given a target.
    bool hold = false;
    /// For `fairing`: how far any point may move, in m. The default is 2 % of the beam.
    std::optional<double> limit;
    int version = latest_step_version;
    /// For `fairing`: part of the solution, like `coefficients`.
    std::vector<OffsetCorrection> corrections;
    bool operator==(const Step&) const = default;
};

/// Whether the method takes `Step::classical`, and `Step::protect`.
bool has_classical_form(Method method);
bool can_protect(Method method);

/// The step with another method, without the targets and settings that this one does not take.
Step with_method(Step step, Method method);

/// What the step asks for, for a list: "Cb 0.67, δLCB 1.5 m fwd".
std::string step_summary(const Step& step);

}  // namespace hullvar
