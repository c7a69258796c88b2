/* Trusted: ontime_ilp_encode and ontime_ilp_decode report ONTIME_OK only if the proved checker
   accepts x, as the caller holds it afterwards. The maps between choices and x are only tested. */
#include "search/ilp/mapping.h"
#include "trusted/ilp/program.h"

static struct program_view view_of(const ontime_ilp *ilp)
{
  return (struct program_view){.blocks = ilp->blocks,
                               .columns = ilp->columns,
                               .b_rows = ilp->b_rows,
                               .items = ilp->items,
                               .b_bound = ilp->b_bound,
                               .job = ilp->job};
}

ontime_status ontime_ilp_encode(const ontime_ilp *ilp, const int32_t *choice, int64_t *x)
{
  if (!program_is_checkable(ilp, x))
    return ONTIME_BAD_INPUT;
  struct program_view view = view_of(ilp);
  if (!is_mappable(&view, choice) || !encode_choice(&view, choice, x))
    return ONTIME_BAD_INPUT;
  return ontime_ilp_check(ilp, x, NULL);
}

ontime_status ontime_ilp_decode(const ontime_ilp *ilp, const int64_t *x, int32_t *choice)
{
  if (!program_is_checkable(ilp, x))
    return ONTIME_BAD_INPUT;
  struct program_view view = view_of(ilp);
  if (!is_mappable(&view, choice))
    return ONTIME_BAD_INPUT;
  ontime_status status = ontime_ilp_check(ilp, x, NULL);
  if (status == ONTIME_OK)
    decode_choice(&view, x, choice);
  return status;
}
