#include "variation/half_body.hpp"

#include <algorithm>
#include <cmath>

namespace hullvar::variation {
namespace {

/// Balances volume and moment, when each half's new area acts at its lever. `extra_moment` is
/// what the levers must supply besides the change of LCB.
Halves<double> shares(const Halves<HalfBody>& body, Halves<double> lever, const Change& change,
                      double extra_moment) {
    const double aft = lever.aft * body.aft.length;
    const double fore = lever.fore * body.fore.length;
    const double moment =
        2 * (change.dcp * change.z + change.dz * (change.cp + change.dcp)) + extra_moment;
    return {(2 * change.dcp * fore - moment) / (fore + aft) / body.aft.length,
            (2 * change.dcp * aft + moment) / (fore + aft) / body.fore.length};
}

/// Sections lie `spacing` ± bulge (1 − Lp) times as far apart as they did.
double end_strain(const HalfBody& half, const EndShift& shift) {
    const double spacing = 1 - shift.dlp / (1 - half.lp);
    const double spread = std::abs(shift.bulge) * (1 - half.lp);
    return spread >= spacing ? 1 + spread - spacing : std::max(spread / spacing, 1 - spacing);
}

}  // namespace

Halves<double> lackenby_shares(const Halves<HalfBody>& body, const Change& change) {
    const auto moment = [](const HalfBody& half, double dlp) {
        return half.c() * dlp * half.length * half.length;
    };
    return shares(body, {body.aft.b(), body.fore.b()}, change,
                  moment(body.fore, change.dlp.fore) - moment(body.aft, change.dlp.aft));
}

Halves<double> one_minus_cp_shares(const Halves<HalfBody>& body, const Change& change) {
    return shares(body, {body.aft.h(), body.fore.h()}, change, 0);
}

EndShift lackenby_shift(const HalfBody& half, double dcp, double dlp) {
    return {dlp, (dcp - dlp * (1 - half.cp) / (1 - half.lp)) / half.a()};
}

EndShift one_minus_cp_shift(const HalfBody& half, double dcp) {
    return {dcp * (1 - half.lp) / (1 - half.cp), 0};
}

double middle_body_left(const Halves<HalfBody>& body, const Halves<EndShift>& shift) {
    return (body.aft.lp + shift.aft.dlp) * body.aft.length +
           (body.fore.lp + shift.fore.dlp) * body.fore.length;
}

Strain strain_of(const Halves<HalfBody>& body, const Halves<EndShift>& shift) {
    Strain strain;
    strain.add(end_strain(body.aft, shift.aft), aft_crossing);
    strain.add(end_strain(body.fore, shift.fore), fore_crossing);
    strain.forbid(-middle_body_left(body, shift), middle_body_gone);
    return strain;
}

}  // namespace hullvar::variation
